import { expect, test } from "vitest";
import { planOf } from "../../grader/inputs/plan.ts";
import { criteriaOf } from "../../grader/judge/criteria.ts";
import { Session } from "../../grader/judge/session.ts";
import { Trials } from "../../grader/judge/trials.ts";
import { algorithmOf } from "../../grader/shapes/algorithms.ts";
import { variationsOf } from "../../grader/shapes/variations.ts";
import { exerciseOf } from "../support/exercises.ts";

const SEEDS = 40;

// The small inputs are the same under every seed, so each input is judged once, under the first seed that has it.
test.each([
  "line-dda",
  "line-bresenham",
  "circle-midpoint",
  "ellipse-midpoint",
  "circle-trig",
  "circle-polynomial",
  "fill-triangle",
  "koch-curve",
])("every accepted variation of %s passes every check on 40 seeds", async (id) => {
  const exercise = await exerciseOf(id);
  const context = { algorithm: algorithmOf(id), settings: exercise.settings };
  const seen = new Set();
  const failures = [];
  for (let seed = 0; seed < SEEDS; seed++) {
    const plan = planOf(id, exercise.settings, `seed ${seed}`);
    const isNew = ({ probe }) => !seen.has(probe.key);
    const criteria = criteriaOf({ ...exercise, cases: [] }, plan).map((one) => ({
      ...one,
      subjects: one.subjects.filter(isNew),
    }));
    const probes = [
      ...new Set(
        criteria.flatMap(({ subjects }) =>
          subjects.flatMap((one) => [one.probe, one.reversed?.probe, one.shifted?.probe]),
        ),
      ),
    ].filter(Boolean);
    const inputs = new Map(probes.map((probe) => [probe.call(), probe.input]));
    for (const { name, draw } of variationsOf(context)) {
      const trials = new Trials(
        new Session({ run: async (calls) => calls.map((call) => draw(inputs.get(call), context)) }),
        context.algorithm.shape,
      );
      await trials.run(probes);
      for (const { id: check, subjects, outcome } of criteria) {
        failures.push(
          ...subjects
            .filter((one) => outcome(one, trials) !== "holds")
            .map(({ probe }) => `${name}: ${check} on ${probe.key}`),
        );
      }
    }
    for (const { key } of probes) seen.add(key);
  }
  expect(failures).toEqual([]);
  expect(seen.size).toBeGreaterThan(15 * SEEDS);
});

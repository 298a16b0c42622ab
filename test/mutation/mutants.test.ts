import { expect, test } from "vitest";
import { planOf } from "../../grader/inputs/plan.ts";
import { ALGORITHMS, defaultSettings } from "../../grader/shapes/algorithms.ts";
import { scratch } from "../support/files.ts";
import { RARE_FAULTS } from "./rare-faults.ts";
import { tryMutants, tryRareFaults } from "./trial.ts";

// `npm run mutants` does this for every algorithm, and takes too long for each test run.
test.each(["line-bresenham"])("every wrong mutant of %s loses marks, and every right one keeps them", async (id) => {
  const { original, mutants } = await tryMutants(id, scratch());
  expect(original).toMatchObject({ status: "pass", wrongAt: undefined });
  expect(mutants.filter(({ wrongAt }) => wrongAt).length).toBeGreaterThan(20);
  expect(mutants.filter(({ status, wrongAt }) => status !== (wrongAt ? "fail" : "pass"))).toEqual([]);
});

test("a circle that is wrong in one rare case loses marks", async () => {
  expect((await tryRareFaults("circle-midpoint", scratch())).map(({ status }) => status)).toEqual(
    Array(5).fill("fail"),
  );
});

test.each(ALGORITHMS)("the inputs of $id meet every rare fault", (algorithm) => {
  const { name, parameters } = algorithm.shape.signature;
  const { probes } = planOf(algorithm.id, defaultSettings(algorithm), "any seed");
  const isMet = (fault) => {
    const holds = new Function(`{ points, ${parameters.map((one) => one.name)} }`, `return ${fault}`);
    return probes.some(({ input }) => holds(input));
  };
  expect(RARE_FAULTS[name].filter((fault) => !isMet(fault))).toEqual([]);
});

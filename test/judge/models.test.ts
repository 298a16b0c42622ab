import { expect, test } from "vitest";
import { gradeModel } from "../../grader/authoring/model-program.ts";
import { ALGORITHMS } from "../../grader/shapes/algorithms.ts";
import { mistakesOf } from "../../grader/shapes/mistakes.ts";
import { exerciseOf } from "../support/exercises.ts";

const ONE_A_KIND = /point|dda|circle-(midpoint|polynomial)|ellipse-(midpoint|rotated)|arc-trig|flood|koch|gasket/;

// `validate` reports what each model loses under the mistake's name, so each must be that mistake.
test.each(ALGORITHMS.filter(({ id }) => ONE_A_KIND.test(id) && id !== "line-midpoint"))(
  "each model of a mistake in $id gets its own name",
  async (algorithm) => {
    const exercise = await exerciseOf(algorithm.id);
    const context = { algorithm, settings: exercise.settings };
    const mistakes = mistakesOf(algorithm, exercise.settings);
    const named = [];
    for (const mistake of mistakes)
      named.push((await gradeModel(exercise, (input) => mistake.model(input, context))).diagnoses[0]?.id);
    expect(named).toEqual(mistakes.map(({ id }) => id));
  },
);

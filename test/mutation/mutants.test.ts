import { expect, test } from "vitest";
import { scratch } from "../support/files.ts";
import { tryMutants } from "./trial.ts";

// `npm run mutants` does this for every algorithm, and takes too long for each test run.
test.each(["line-bresenham", "circle-midpoint"])(
  "every wrong mutant of %s loses marks, and every right one keeps them",
  async (id) => {
    const { original, mutants } = await tryMutants(id, scratch());
    expect(original).toMatchObject({ status: "pass", wrongAt: undefined });
    expect(mutants.filter(({ wrongAt }) => wrongAt).length).toBeGreaterThan(20);
    expect(mutants.filter(({ status, wrongAt }) => status !== (wrongAt ? "fail" : "pass"))).toEqual([]);
  },
);

import { algorithmOf } from "../../grader/shapes/algorithms.ts";

/** What the judge would ask of a submission for the bundled exercise of an algorithm. */
export const requestFor = (algorithm, calling = {}, exercise = algorithm) => ({
  signature: algorithmOf(algorithm).shape.signature,
  algorithm,
  exercise,
  calling,
  sandbox: "auto",
});

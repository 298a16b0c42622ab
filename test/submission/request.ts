import { algorithmOf } from "../../grader/shapes/algorithms.ts";
import { briefingFor } from "../../grader/shapes/briefing.ts";

/** What the judge would ask of a submission for the bundled exercise of an algorithm. */
export const requestFor = (algorithm, calling = {}, exercise = algorithm) => ({
  ...briefingFor(algorithmOf(algorithm)),
  exercise,
  calling,
  sandbox: "auto",
});

import { ALGORITHMS } from "../../grader/shapes/algorithms.ts";

/** The signature of the first algorithm whose function has this name. */
export const signatureOf = (name) => ALGORITHMS.map(({ shape }) => shape.signature).find((one) => one.name === name);

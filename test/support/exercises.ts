import { stringify } from "yaml";
import { gradeModel } from "../../grader/authoring/model-program.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { scratchFile } from "./files.ts";

export const exerciseFile = (keys, name = "lab.yaml") =>
  scratchFile(name, typeof keys === "string" ? keys : stringify(keys));

/** A bundled id, or the keys of an exercise. */
export async function exerciseOf(keys) {
  return (await loadAssignment(typeof keys === "string" ? keys : exerciseFile(keys))).exercises[0];
}

/** Grades a function from an input to its pixels or its drawing, with no sandbox in between. */
export async function gradeFunction(keys, draw, seed) {
  const drawing = (input) => {
    const drawn = draw(input);
    return Array.isArray(drawn) ? { pixels: drawn } : drawn;
  };
  return gradeModel(await exerciseOf(keys), drawing, seed);
}

export const checkOf = (result, id) => result.checks.find((check) => check.id === id);

/** A right line that shares nothing with the references: it rounds the exact quotient. */
export function roundedLine({ x0, y0, x1, y1 }, round = Math.round) {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const at = (from, to, k) => from + round(((to - from) * k) / (steps || 1));
  return Array.from({ length: steps + 1 }, (_, k) => [at(x0, x1, k), at(y0, y1, k)]);
}

export const RIGHT_LINE = `function drawLine(x0, y0, x1, y1) {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  for (let k = 0; k <= steps; k++) {
    setPixel(x0 + Math.round(((x1 - x0) * k) / (steps || 1)), y0 + Math.round(((y1 - y0) * k) / (steps || 1)));
  }
}
`;

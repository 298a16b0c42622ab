import { typescript } from "../../../grader/languages/javascript/language.ts";
import { signatureOf } from "../../support/signatures.ts";

export const inputs = (count) => Array.from({ length: count }, (_, index) => ({ value: { kind: "input", index } }));

export const call = (args, more = {}) => ({ args, cpuMs: 30, maxMarks: 10_000, ...more });

/** `files` is the text of a.js, or paths and texts with the entry's file first. */
export function open(files, entry = {}, name = "drawLine", language = typescript) {
  const named = typeof files === "string" ? { "a.js": files } : files;
  const sources = Object.entries(named).map(([path, text]) => ({ path, text }));
  const signature = signatureOf(name);
  const standard = { kind: "function", file: sources[0].path, name, parameters: inputs(signature.parameters.length) };
  return language.open({ sources, signature, sandbox: "auto", entry: { ...standard, ...entry } });
}

export async function runAll(opening, calls, fresh = false) {
  const runner = await opening;
  try {
    return await runner.run(calls, { fresh });
  } finally {
    await runner.close();
  }
}

export const runOne = async (opening, args = [1, 2, 3, 4], more = {}) => (await runAll(opening, [call(args, more)]))[0];

/** The pixels and returned points of a recording, as "x,y x,y". */
export function drawn({ pixels, returned }) {
  const pairs = Array.from({ length: pixels.length / 3 }, (_, at) => [pixels[3 * at], pixels[3 * at + 1]]);
  return [...pairs, ...returned].join(" ");
}

import type { Point } from "../../reference/types.ts";
import { Ungradable } from "../errors.ts";
import { withImports } from "./entry/imports.ts";
import type { Recording } from "./language.ts";
import { languageOf, loadLanguage } from "./languages.ts";
import type { Drawing, Program, Request } from "./program.ts";
import type { Submission } from "./read.ts";
import { snakeCase } from "./signature.ts";

function toDrawing({ pixels, shapes, returned, prints, failure }: Recording): Drawing {
  const drawn: Point[] = [];
  const colours: number[] = [];
  for (let at = 0; at < pixels.length; at += 3) {
    drawn.push([pixels[at] ?? 0, pixels[at + 1] ?? 0]);
    colours.push(pixels[at + 2] ?? 0);
  }
  const points = drawn.length > 0 ? drawn : returned;
  const rounded = points.map(([x, y]): Point => [Math.floor(x + 0.5), Math.floor(y + 0.5)]);
  return { pixels: rounded, colours, strokes: shapes.map((shape) => shape.points), prints, failure };
}

/** Finds the way into a submission and builds it. Throws `Ungradable` when there is none, or it does not build. */
export async function openProgram(submission: Submission, { signature, sandbox }: Request): Promise<Program> {
  for (const source of submission.sources) {
    const language = languageOf(source.path);
    const name = [signature.name, snakeCase(signature.name)].find((spelling) => source.text.includes(spelling));
    if (!language || !name || submission.candidates?.includes(source.path) === false) continue;
    const sources = withImports(source, submission.sources);
    const parameters = signature.parameters.map((_, index) => ({ value: { kind: "input" as const, index } }));
    const entry = { kind: "function" as const, file: source.path, name, parameters };
    const runner = await (await loadLanguage(language)).open({ sources, signature, entry, sandbox });
    const { isolation } = runner;
    return {
      run: async (calls, options) => (await runner.run(calls, options)).map(toDrawing),
      restart: () => runner.restart(),
      close: () => runner.close(),
      about: () => ({ language, isolation, sources, functionName: name, yDown: false, notes: runner.notes }),
    };
  }
  throw new Ungradable(`No function named ${signature.name} was found.`);
}

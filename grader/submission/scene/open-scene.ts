/**
 * Opens a program whose answer is drawn in a scene: a transform, a clipper, a scan-line fill or a curve. `ways/` gives it
 * its input, `triggers/` presses its keys, and `reading/` learns from easy inputs how to tell its answer from the window and the original figure.
 */
import { DoesNotCompile, Ungradable, withoutDoubt } from "../../model/errors.ts";
import { matchesAny } from "../../model/habits.ts";
import type { Program, Source } from "../../model/program.ts";
import { spell } from "../../model/signature.ts";
import { isStandardName } from "../entry/names/standard-name.ts";
import type { ParsedProgram } from "../entry/parsed-program.ts";
import { outline } from "../syntax/outline.ts";
import { namesIn } from "../syntax/tree.ts";
import { hiddenSyntaxError } from "../why-no-way.ts";
import { openWay } from "./open-way.ts";
import { Opener } from "./opener.ts";
import { NoAnswer, UNCLEAR } from "./reading/learn.ts";
import type { SceneRequest } from "./way.ts";
import { asBox } from "./ways/boxes.ts";
import { functionWays } from "./ways/function-ways.ts";
import { namingsFor } from "./ways/namings.ts";
import { isWholeProgram, programWays, type Rehearse } from "./ways/program-ways.ts";
import { NoWayToGive } from "./ways/unasked.ts";
import { Workshop } from "./workshop.ts";

const LIBRARY_TRANSFORM = /^(gl)?(translate|rotate|scale|shear)[fd]?$/i;

/** What the library moves is recorded where it lands, so it would pass for the student's own work. */
function refuseIfLibraryTransforms({ routines }: ParsedProgram, { shapeWords }: SceneRequest): void {
  for (const { calls, file } of routines) {
    const isLibrarys = (name: string, callee: string): boolean =>
      /^(gl|ctx|context|g2?d?\.)/.test(callee) || !routines.some((routine) => routine.name === name);
    const call = calls.find(
      ({ name, callee, args }) =>
        LIBRARY_TRANSFORM.test(name) &&
        isLibrarys(name, callee) &&
        matchesAny(shapeWords.own, name.replace(/^gl/, "").toLowerCase()) &&
        args.some((argument) => namesIn(argument).some((word) => !/width|height/i.test(word))),
    );
    if (call)
      throw new Ungradable(`The library's own ${call.name} may be doing the work, so a person must mark it.`, {
        file,
        line: call.node.line,
      });
  }
}

const Y_DOWN_LIBRARY = /graphics\.h|pygame|tkinter|\bPIL\b|java\.awt|getContext|createCanvas|SDL/;

async function openFiles(files: readonly Source[], asked: SceneRequest): Promise<Program> {
  const request = { ...asked, isTopLeast: files.some(({ text }) => Y_DOWN_LIBRARY.test(text)) };
  const file = files[0]?.path ?? "";
  if (files[0]?.text.trim() === "") throw new Ungradable("The file is empty.", { file });
  const program: ParsedProgram = { file, sources: files, routines: await outline(files), reads: [] };
  refuseIfLibraryTransforms(program, request);
  const workshop = new Workshop(files, request);
  const opener = new Opener(workshop);
  const mayRunWhole = isWholeProgram(program) && (request.calling.function ?? "main") === "main";
  const rehearse: Rehearse = async (entry, sources) => (await workshop.build(entry, sources)).probe;

  try {
    const standard = functionWays(program, request).filter((way) => way.standard);
    let opened = await opener.firstOf(standard, request);
    for (const naming of namingsFor(program.routines, request)) {
      if (opened) break;
      const functions =
        naming.isByUse || naming.cornersAre ? [] : functionWays(program, naming).filter((way) => !way.standard);
      if (mayRunWhole) opened = await opener.firstOf(programWays(program, naming, rehearse), naming);
      opened ??= await opener.firstOf(
        functions.flatMap((way) => [way, ...asBox(way, naming)]),
        naming,
      );
    }
    opened ??= await opener.firstSuspect();
    if (opened) return opened;
    // A way in that showed something says more than one that showed nothing, and that more than one that was never run.
    const { refusals } = opener;
    const refusal =
      (standard[0] ? undefined : refusals.find((error) => error instanceof NoAnswer && error.message === UNCLEAR)) ??
      refusals.find((error) => !(error instanceof NoWayToGive)) ??
      refusals[0];
    // The exercise's own function, with nothing around it that could draw for it, has simply not answered.
    const isBare = !program.routines.some(({ calls }) =>
      calls.some(({ name }) => isStandardName(name, request.signature)),
    );
    if (standard[0] && isBare && refusal instanceof NoAnswer)
      return (await openWay(standard[0], request, workshop, refusal.lastResort)).program;
    throw (
      refusal ??
      new Ungradable(
        `The program has no function that takes the exercise's input. Write one as ${spell(request.signature)}.`,
        { file },
      )
    );
  } catch (error) {
    await workshop.closeAll();
    throw error;
  }
}

/** Whatever was made of a program with a syntax error, that error is the reason to give. */
async function openOrExplain(files: readonly Source[], request: SceneRequest): Promise<Program> {
  try {
    return await openFiles(files, request);
  } catch (error) {
    if (!(error instanceof Ungradable) || withoutDoubt(error) instanceof DoesNotCompile) throw error;
    throw (await hiddenSyntaxError(files, request)) ?? error;
  }
}

/** How many files are tried. They come best first. */
const MOST_CANDIDATES = 3;

/** Each candidate is a file that may hold the algorithm, followed by those that it imports. */
export async function openScene(candidates: readonly (readonly Source[])[], request: SceneRequest): Promise<Program> {
  const [best = [], ...others] = candidates.slice(0, MOST_CANDIDATES);
  try {
    return await openOrExplain(best, request);
  } catch (error) {
    // A file may only be a part of the program that is to be run. No other program is marked in place of it.
    const host = others.find((files) => files.some((source) => source === best[0]));
    if (!host || !(error instanceof Ungradable)) throw error;
    return openOrExplain(host, request);
  }
}

/** Runs the whole program: it is typed at, and what it does not ask for takes the place of its constants, or is clicked. */
import type { ProgramEntry } from "../../../languages/language.ts";
import { Ungradable } from "../../../model/errors.ts";
import type { Source } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import { verticesIn } from "../../../model/stage.ts";
import type { ParsedProgram } from "../../entry/parsed-program.ts";
import { type Replacement, rewritten } from "../../syntax/rewrite.ts";
import { type Trigger, triggersIn } from "../triggers/triggers.ts";
import type { Feed, Probe, SceneRequest, SceneWay } from "../way.ts";
import { type Ask, asksIn, promptsInWindow } from "./asks.ts";
import { asBox } from "./boxes.ts";
import { type Clicks, clickedWays } from "./clicked.ts";
import { commandLineOf } from "./command-line.ts";
import { type Dialogue, learnDialogue, typedFor } from "./dialogue.ts";
import { ownLinesIn } from "./own-lines.ts";
import { numbersAskedFor } from "./slots.ts";
import { clicksOnCorners, type Unasked, waysToGive } from "./unasked.ts";

/** Builds some sources as a whole program, and gives a way to run them. */
export type Rehearse = (entry: ProgramEntry, sources: readonly Source[]) => Promise<Probe>;

/** The number of corners that a program is first told. One that does not ask is given as many as it reads. */
const FIRST_COUNT = 4;

/** `isCutShort` stops the program when it goes on to ask about another operation. */
function feedFor(
  probe: Probe,
  asks: readonly Ask[],
  first: Dialogue,
  isCutShort: boolean,
  request: SceneRequest,
): Feed {
  const dialogues = new Map<number, Dialogue>();
  return async (call) => {
    const vertices = verticesIn(request.signature, call.args).length;
    const dialogue = first.isCounted
      ? (dialogues.get(vertices) ?? (await learnDialogue(probe, asks, vertices, request, first.isAfterClicks)))
      : first;
    dialogues.set(vertices, dialogue);
    return {
      ...call,
      typed: typedFor(isCutShort ? dialogue.lines.slice(0, dialogue.needed) : dialogue.lines, call.args),
    };
  };
}

/** A program that asks nothing at first may be waiting for the three or four corners of its figure to be clicked. */
async function firstDialogue(
  probeWith: (clicks?: Clicks) => Promise<Probe>,
  asks: readonly Ask[],
  program: ParsedProgram,
  request: SceneRequest,
): Promise<Dialogue> {
  const { vertices } = request.stage;
  const unclicked = await learnDialogue(await probeWith(), asks, vertices ?? FIRST_COUNT, request);
  const clicks = clicksOnCorners(program, request);
  if (unclicked.lines.length > 0 || !clicks) return unclicked;
  for (const count of vertices ? [vertices] : [3, 4]) {
    const clicked = await learnDialogue(await probeWith(clicks), asks, count, request, true).catch((error: unknown) => {
      if (!(error instanceof Ungradable)) throw error;
    });
    if (clicked?.lines.length) return clicked;
  }
  return unclicked;
}

export function isWholeProgram({ file, routines }: ParsedProgram): boolean {
  return familyOf(file) !== "c" || routines.some(({ name }) => /main$/i.test(name));
}

const OTHER_ORDER =
  "Nothing shows the order in which the program reads its numbers, so they may have been typed in the wrong one.";
const ROUNDED_TWICE = "The program scales a corner and a size apart, so its far corner may be rounded twice.";
const OTHER_USE = "Nothing but their place in its formulas shows which of the program's numbers are the exercise's.";

/** The ways into a program as it stands, or once `trigger` has been pulled. */
async function waysAfter(
  trigger: Trigger | undefined,
  whole: ParsedProgram,
  request: SceneRequest,
  rehearse: Rehearse,
): Promise<SceneWay[]> {
  const { file } = whole;
  const { stage } = request;
  const ownLines = ownLinesIn(whole.routines, whole.routines, request);
  const program = { ...whole, routines: whole.routines.filter((routine) => !ownLines.routines.includes(routine)) };
  const asks = asksIn(program.routines);
  const always = [
    ...asks.map(({ replacement }) => replacement),
    ...(asks.length > 0 ? promptsInWindow(program.routines) : []),
    ...ownLines.replacements,
    ...(trigger?.replacements ?? []),
  ];
  const withEnding = (source: Source): Source =>
    trigger?.ending && source.path === trigger.replacements[0]?.file
      ? { ...source, text: source.text + trigger.ending }
      : source;
  const changed = (more: readonly Replacement[]): Source[] =>
    rewritten(program.sources, [...always, ...more]).map(withEnding);
  const commandLine = commandLineOf(program, request);
  const plain: ProgramEntry = { kind: "program", file, stdin: "", words: commandLine?.words };

  const probeWith = (clicks?: Clicks): Promise<Probe> => rehearse(clicks ? { ...plain, clicks } : plain, changed([]));
  const dialogue = asks.length > 0 ? await firstDialogue(probeWith, asks, program, request) : undefined;
  const cuts = dialogue && dialogue.needed < dialogue.lines.length ? [true, false] : [false];
  const given = [...(dialogue?.given ?? []), ...(commandLine?.given ?? [])];
  const corners = dialogue?.isAfterClicks ? undefined : dialogue?.corners || commandLine?.corners;
  const numbers = numbersAskedFor(request).filter((name) => !given.includes(name));

  const scalesExtents =
    dialogue?.hasExtents && stage.keepsBoxes && request.signature.parameters.some(({ role }) => role === "factor");
  const ownDoubt = request.isByUse ? OTHER_USE : scalesExtents ? ROUNDED_TWICE : undefined;

  const wayFor = ({ constants, clicks, hasOwnWindow, guess }: Unasked, isCutShort: boolean): SceneWay => ({
    entry: clicks ? { ...plain, clicks } : plain,
    sources: changed(constants?.replacements ?? []),
    standard: false,
    vertices: constants?.vertices ?? (dialogue?.isCounted || clicks ? undefined : corners),
    feedFor: dialogue && ((probe) => feedFor(probe, asks, dialogue, isCutShort, request)),
    guess: guess ?? trigger?.guess ?? (dialogue?.isOrderGuessed ? OTHER_ORDER : undefined),
    hasConstants: constants !== undefined,
    hasOwnWindow,
    ownLines: ownLines.lines,
    doubt: constants?.doubt ?? trigger?.doubt ?? ownDoubt,
    notes: [
      `Ran the whole of ${file}${commandLine ? " with the input on its command line" : ""}${dialogue?.lines.length ? ", and answered its questions" : ""}${clicks ? ", and clicked on each point" : ""}.`,
      ...(constants ? [constants.note] : []),
      ...(trigger ? [`${trigger.deed}.`] : []),
      ...ownLines.notes,
    ],
  });
  const ways = waysToGive(numbers, !corners, program, request).flatMap((unasked) =>
    cuts.flatMap((isCutShort) => {
      const way = wayFor(unasked, isCutShort);
      if (unasked.clicks) return clickedWays(way, unasked.clicks, request);
      return [...(dialogue?.hasExtents ? [] : [way]), ...asBox(way, request)];
    }),
  );
  const reversed =
    dialogue?.hasWindowAsPolygon && !request.isWindowReversed
      ? await waysAfter(trigger, whole, { ...request, isWindowReversed: true }, rehearse)
      : [];
  return [...ways, ...reversed];
}

/** In the order to try them. After the last, it throws `Ungradable` if some part of the input could not be given. */
export async function* programWays(
  program: ParsedProgram,
  request: SceneRequest,
  rehearse: Rehearse,
): AsyncGenerator<SceneWay> {
  let refusal: Ungradable | undefined;
  const triggers = triggersIn(program.routines, request);
  // A figure that is only clicked may still be open, so that comes after each way of finishing it.
  const unfinished: SceneWay[] = [];
  for (const trigger of [undefined, ...triggers]) {
    const ways = await waysAfter(trigger, program, request, rehearse).catch((error: unknown) => {
      if (!(error instanceof Ungradable)) throw error;
      refusal ??= error;
      return [];
    });
    for (const way of ways.map((one) => ({ ...one, isListening: triggers.length > 0 }))) {
      if (!trigger && way.isListening && way.entry.kind === "program" && way.entry.clicks) unfinished.push(way);
      else yield way;
    }
  }
  yield* unfinished;
  if (refusal) throw refusal;
}

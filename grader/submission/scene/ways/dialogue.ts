/** Learns what to type at a program by running it: it is stopped at each new question, which is then answered. */
import { ASK_MARK } from "../../../languages/language.ts";
import { Ungradable } from "../../../model/errors.ts";
import type { Args } from "../../../model/habits.ts";
import type { Call } from "../../../model/program.ts";
import { type Format, lineFor, separated } from "../../entry/stdin/format.ts";
import type { Probe, SceneRequest } from "../way.ts";
import { type Answer, Answerer } from "./answers.ts";
import type { Ask } from "./asks.ts";
import { numbersAskedFor, parameterNamed } from "./slots.ts";

interface Line {
  readonly format: Format;
  readonly answers: readonly Answer[];
}

export interface Dialogue {
  readonly lines: readonly Line[];
  /** How many of the lines come before it first asks about something else, once it has all that it needs. */
  readonly needed: number;
  readonly given: ReadonlySet<string>;
  /** How many corners it read. With `isCounted`, it reads as many as it is told to. */
  readonly corners: number;
  readonly isCounted: boolean;
  /** It asks its questions once its corners have been clicked. */
  readonly isAfterClicks: boolean;
  readonly isOrderGuessed: boolean;
  readonly hasWindowAsPolygon: boolean;
  readonly hasExtents: boolean;
}

const MOST_READS = 70;

export function typedFor(lines: readonly Line[], args: Args): NonNullable<Call["typed"]> {
  const typed = lines.map(
    ({ format, answers }) =>
      `${lineFor(
        format,
        answers.map(({ text }) => String(text(args))),
      )}\n`,
  );
  return { text: typed.join(""), reads: lines.length };
}

/** What the program printed, without the marks of its reads. */
export function withoutAsks(prints: string): string {
  return prints
    .split(ASK_MARK)
    .filter((_, at) => at % 2 === 0)
    .join("");
}

/** A line that is split into a list shows no names. Its prompt may list them, as in "Enter x1 y1 x2 y2". */
function withNamesListed(format: Format, prompt: string, request: SceneRequest): Format {
  const words = prompt.trim().split("\n").at(-1)?.match(/\w+/g) ?? [];
  const listed = words.filter((word) => /^[xy]\d$/i.test(word) || (word.length < 7 && parameterNamed(word, request)));
  const isUnnamed = format.names.length === 2 && format.names.every((name) => / [xy]$/.test(name));
  return isUnnamed && listed.length >= 2 ? separated(listed, format.gaps[1]) : format;
}

/** The program is told that the figure has so many `vertices`. */
export async function learnDialogue(
  probe: Probe,
  asks: readonly Ask[],
  vertices: number,
  request: SceneRequest,
  isAfterClicks: boolean = false,
): Promise<Dialogue> {
  const answerer = new Answerer(request, vertices, asks);
  if (isAfterClicks) answerer.takeFigureAsGiven();
  const [args] = request.stage.acting(vertices);
  const lines: Line[] = [];
  let lastNeeded = 0;
  for (;;) {
    const { prints } = await probe({ args, typed: typedFor(lines, args) });
    const [prompt = "", id] = prints.split(ASK_MARK).slice(2 * lines.length);
    const own = asks[Number(id)]?.format;
    if (!own) break;
    if (lines.length === MOST_READS) throw new Ungradable("The program never stops asking for input.");
    const format = withNamesListed(own, prompt, request);
    const hadAll = answerer.corners > 0 && numbersAskedFor(request).every((name) => answerer.given.has(name));
    let answers: Answer[] | undefined;
    try {
      answers = answerer.answer(Number(id), format.names, prompt, withoutAsks(prints));
    } catch (error) {
      // What it asks after it has had everything may not matter.
      if (!hadAll || answerer.corners !== (request.stage.vertices ?? answerer.corners)) throw error;
    }
    if (!answers) break;
    lines.push({ format, answers });
    if (!answers.every(({ isAside }) => isAside)) lastNeeded = lines.length;
  }
  const { given, corners, isCounted, isOrderGuessed, hasWindowAsPolygon, hasExtents } = answerer;
  return {
    lines,
    needed: lastNeeded,
    given,
    corners,
    isCounted,
    isAfterClicks,
    isOrderGuessed,
    hasWindowAsPolygon,
    hasExtents,
  };
}

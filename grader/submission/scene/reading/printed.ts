/** Habit: printing the answer's corners, and drawing nothing. */
import type { Point } from "../../../../reference/types.ts";
import { inPairs, sidesOf, verticesIn } from "../../../model/stage.ts";
import type { SceneRequest } from "../way.ts";
import { withoutAsks } from "../ways/dialogue.ts";
import { isCongruent, isOriginal, type Left } from "./clarity.ts";
import type { Runs } from "./drawn.ts";
import type { Performer, Reading, Shown } from "./reading.ts";

/** Not the 1 of "x1". */
const NUMBER = /(?<![\p{L}\d_.])-?\d+(\.\d+)?(e[-+]?\d+)?/giu;
/** "(1, 2)" or "[1 2]". */
const PAIR = /[([]\s*-?[\d.]+[\s,]+-?[\d.]+\s*[)\]]/g;

const ON_THE_WAY =
  "The answer was read from the last numbers that the program printed, which may be a step on the way.";

/** A guess at where a run's answer is printed. */
type Finder = (shown: Shown) => Point[];

const linesOf = ({ recording }: Shown): string[] => withoutAsks(recording.prints).split("\n");
const numbersIn = (lines: readonly string[]): number[] => lines.join("\n").match(NUMBER)?.map(Number) ?? [];
const wordingOf = (line: string): string => line.replace(NUMBER, "#").replace(/\s+/g, "");
const lettersOf = (line: string): string => line.replace(/\P{L}/gu, "");

/** The last numbers, if the line that ends them is worded as it is on the easy runs. */
function atEnd({ acting, still }: Runs, { signature }: SceneRequest): Finder {
  const lastLine = (shown: Shown): string =>
    wordingOf(linesOf(shown).findLast((line) => numbersIn([line]).length > 0) ?? "");
  const wordings = new Set([...still, ...acting].map(lastLine));
  return (shown) =>
    wordings.has(lastLine(shown))
      ? inPairs(numbersIn(linesOf(shown)).slice(-2 * verticesIn(signature, shown.args).length))
      : [];
}

/** For any number of corners: all that follow the last line with some wording. The last wording is tried first. */
function underHeadings({ still }: Runs): Finder[] {
  const headings = [...new Set(still.slice(0, 1).flatMap(linesOf).map(lettersOf).filter(Boolean).reverse())];
  return [...headings, undefined].map((heading) => (shown) => {
    const lines = linesOf(shown);
    const start = heading === undefined ? 0 : lines.findLastIndex((line) => lettersOf(line) === heading);
    const rest = start < 0 ? [] : lines.slice(start);
    return inPairs(numbersIn(rest.join("\n").match(PAIR) ?? rest));
  });
}

/**
 * For a transform's table, such as a row of x over a row of y. Each coordinate is the last number that is the same as it
 * where nothing must change. Where some are seen to change with the transform's numbers, it is the last of those.
 */
function byPlace({ acting, still }: Runs, { signature }: SceneRequest): Finder[] {
  const backwards = (shown: Shown): number[] => numbersIn(linesOf(shown)).reverse();
  const [kept, changed] = [still.map(backwards), acting.map(backwards)];
  const originals = still.map(({ args }) => verticesIn(signature, args).flat());
  if (new Set([...kept, ...changed].map(({ length }) => length)).size > 1) return [];
  const isAt = (runs: readonly number[][], place: number, at: number): boolean =>
    runs.every((numbers, run) => Math.abs((numbers[place] ?? 0) - (originals[run]?.[at] ?? 0)) < 1);
  const places = (originals[0] ?? []).map((_, at) => {
    const same = [...(kept[0] ?? []).keys()].filter((place) => isAt(kept, place, at));
    return same.find((place) => !isAt(changed, place, at)) ?? same[0] ?? -1;
  });
  if (places.length === 0 || places.includes(-1)) return [];
  return [
    (shown) => {
      const numbers = backwards(shown);
      return numbers.length === kept[0]?.length ? inPairs(places.map((place) => numbers[place] ?? 0)) : [];
    },
  ];
}

const SAYS_REJECTED = /reject|discard|outside|invisible|notvisible|nopart|nothing|empty/i;

/** The words with which it rejects a figure: those that it prints for one outside the window, and for no other. */
function rejectionIn({ acting, still, gone }: Runs): string | undefined {
  const usual = new Set([...acting, ...still].flatMap(linesOf).map(lettersOf));
  return gone
    .flatMap(linesOf)
    .map(lettersOf)
    .findLast((letters) => SAYS_REJECTED.test(letters) && !usual.has(letters));
}

/** Its last words are those with which it gives an answer, and not those with which it ends on a figure that it rejects. */
function endsAsUsual(shown: Shown, { acting, still, gone }: Runs): boolean {
  const lastWords = (run: Shown): string | undefined => linesOf(run).map(lettersOf).findLast(Boolean);
  const isAmong = (runs: readonly Shown[]): boolean => runs.some((run) => lastWords(run) === lastWords(shown));
  return isAmong([...acting, ...still]) && !isAmong(gone);
}

/** Habit: going on to clip some further figures of its own. It ends by printing the same of those whatever figure it is given. */
async function withoutOwnFigures(shown: Shown, { request: { stage }, way, probe }: Performer): Promise<Shown> {
  if (!way.hasConstants || !stage.window) return shown;
  const [lines, others] = [shown.recording, await probe(stage.decoy(shown.args))].map(({ prints }) =>
    prints.split("\n").reverse(),
  ) as [string[], string[]];
  const last = lines.findIndex((line, at) => line !== others[at]);
  const prints = lines.slice(Math.max(0, last)).reverse().join("\n");
  return { ...shown, recording: { ...shown.recording, prints } };
}

/** It gives nothing unless the original figure is found on the runs that must keep it, and another on those that must not. */
export async function readPrinted(whole: Runs, performer: Performer): Promise<Reading | undefined> {
  const { request } = performer;
  const { signature, stage } = request;
  if (signature.draws !== "outline") return undefined;
  const runs: Record<keyof Runs, Shown[]> = { acting: [], still: [], gone: [] };
  for (const kind of ["acting", "still", "gone"] as const) {
    for (const shown of whole[kind]) runs[kind].push(await withoutOwnFigures(shown, performer));
  }
  const { acting, still } = runs;
  const isClipped = stage.window !== undefined && signature.takesPoints === true;
  const finders = isClipped
    ? underHeadings(runs)
    : [atEnd(runs, request), ...(stage.window ? [] : byPlace(runs, request))];
  const find = finders.find((finder) => {
    const left = (shown: Shown): Left => ({ args: shown.args, segments: sidesOf(finder(shown)), hasFailed: false });
    const isKept = (shown: Shown): boolean =>
      isOriginal(left(shown), request) && finder(shown).length <= verticesIn(signature, shown.args).length + 1;
    const isFigure =
      still.length > 0 ? still.every(isKept) : acting.every((shown) => isCongruent(left(shown), request));
    return isFigure && !acting.some(isKept);
  });
  if (!find) return undefined;
  // With no input that keeps the figure, nothing shows that the last figure printed is this operation's.
  let doubt = still.length === 0 ? ON_THE_WAY : undefined;
  const rejection = rejectionIn(runs);
  return {
    async answer(recording, args) {
      const shown = await withoutOwnFigures({ recording, args }, performer);
      if (linesOf(shown).some((line) => lettersOf(line) === rejection)) return { pixels: [], strokes: [] };
      const [corners, right] = [find(shown), stage.answer(args)];
      // A table of steps may end on a line that was then rejected, and an answer may be worded in a way that is new.
      const isMiscounted = isClipped
        ? (corners.length === 0) !== (right.length === 0)
        : corners.length !== right.length;
      const isAccepted = rejection !== undefined && corners.length > 0 && endsAsUsual(shown, runs);
      if (!recording.failure && isMiscounted && !isAccepted) doubt = ON_THE_WAY;
      return { pixels: [], strokes: sidesOf(corners) };
    },
    yDown: false,
    get doubt(): string | undefined {
      return doubt;
    },
    notes: ["The answer was read from the last numbers that it printed."],
  };
}

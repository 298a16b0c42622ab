/** Habit: drawing every side with a line algorithm of one's own, from an earlier lab. Its calls are taken as segments. */

import type { Request } from "../../../model/program.ts";
import type { Range } from "../../../model/settings.ts";
import { familyOf } from "../../../model/source-files.ts";
import { wordsOf } from "../../entry/names/words.ts";
import { reachableFrom } from "../../syntax/call-graph.ts";
import type { Replacement } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { isLoop } from "../../syntax/tree.ts";
import { axisOf } from "./slots.ts";

const NAMED_FOR_LINES = /line|dda|bres|mid ?point/;
const NAMED_FOR_MORE = /clip|cohen|liang|scan|fill|transl|rot|scal|shear|refle|bez|inter/;
const PLOTS = /pixel|point|vertex|plot|set_at|fillRect|drawLine|fillOval/i;

/** The names of its ends, as x0, y0, x1 and y1. */
function endsOf({ parameters, nodes: [body] }: Routine): string[] | undefined {
  const [xs = [], ys = []] = [0, 1].map((axis) =>
    parameters.filter(({ name }) => axisOf(name) === axis).map(({ name }) => name),
  );
  if (xs.length === 2 && ys.length === 2) return [xs[0], ys[0], xs[1], ys[1]] as string[];
  const points = parameters.flatMap(({ name }) =>
    [
      [`${name}.x`, `${name}.y`],
      [`${name}[0]`, `${name}[1]`],
    ].filter((coordinates) => coordinates.every((coordinate) => body?.text.includes(coordinate))),
  );
  return points.length === 2 ? points.flat() : undefined;
}

function isOwnLine(routine: Routine, routines: readonly Routine[]): boolean {
  const words = wordsOf(routine.name);
  const hasDeltas = /\bd(elta)?_?x\b/i.test(routine.nodes[0]?.text ?? "") && routine.parameters.length <= 6;
  if (!(NAMED_FOR_LINES.test(words) || hasDeltas) || NAMED_FOR_MORE.test(words) || !endsOf(routine)) return false;
  const reached = reachableFrom([routine], routines);
  const doesMore = reached.some(
    ({ name, nodes }) => NAMED_FOR_MORE.test(wordsOf(name)) || /[xy]_?w?_?m(in|ax)/i.test(nodes[0]?.text ?? ""),
  );
  // One that is named for its method may hand its pixels back to be plotted.
  const plots = /dda|bres/.test(words) || reached.some(({ calls }) => calls.some(({ name }) => PLOTS.test(name)));
  return !doesMore && plots && reached.some(({ nodes }) => nodes.some(isLoop));
}

const PYTHON_COMPOUND = /^(if|for|while|try|with|function|class)_/;

/** With `stillRuns`, the function goes on to plot its pixels, so that it fails where it would have. */
function asSegment(routine: Routine, stillRuns: boolean): Replacement[] {
  const {
    file,
    nodes: [body],
  } = routine;
  const call = `rg_line(${endsOf(routine)?.join(", ")});`;
  const start = body?.children.find(({ type }) => type !== "comment");
  if (!body || !start) return [];
  const isPython = familyOf(file) === "python";
  const before = (text: string): Replacement => ({ file, node: { ...start, text: "" }, text });
  if (isPython)
    return [stillRuns && !PYTHON_COMPOUND.test(start.type) ? before(call) : { file, node: body, text: call }];
  const returnsNumber = familyOf(file) === "c" && /^(static\s+)?int\b/.test(body.parent?.text ?? "");
  return [
    stillRuns
      ? { file, node: start, text: `{ ${call}` }
      : { file, node: body, text: `{ ${call}${returnsNumber ? " return 0;" : ""} }` },
  ];
}

/** The first and the last line of a routine. */
function linesOf({ line, nodes: [body] }: Routine): [first: number, last: number] {
  return [line, (body?.line ?? line) + (body?.text.split("\n").length ?? 0) - 1];
}

export interface OwnLines {
  readonly routines: readonly Routine[];
  readonly replacements: readonly Replacement[];
  readonly lines: readonly Range[];
  readonly notes: readonly string[];
}

/** The line algorithms among `some` of a program's routines. A fill has none, as its pixels are its answer. */
export function ownLinesIn(
  some: readonly Routine[],
  all: readonly Routine[],
  { signature }: Pick<Request, "signature">,
): OwnLines {
  const routines = some.filter((routine) => signature.draws !== "area" && isOwnLine(routine, all));
  return {
    routines,
    replacements: routines.flatMap((routine) => asSegment(routine, signature.draws === "outline")),
    lines: routines.map(linesOf),
    notes: routines.map(
      ({ name }) => `Each call of ${name} was taken as a straight line, and its pixels were not judged.`,
    ),
  };
}

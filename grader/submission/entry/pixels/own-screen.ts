/** Rewrites a fill that has a screen of its own, as in `if (grid[y][x] == old) grid[y][x] = fill`, to use the grader's. */
import { type Family, familyOf } from "../../../model/source-files.ts";
import { assignmentOf } from "../../syntax/assignment.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Replacement, rewritten } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { descend, isLoop, isName, namesIn, operatorOf, parts } from "../../syntax/tree.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import { axisOf } from "./axes.ts";
import { unwrapped } from "./channels.ts";
import type { Redirected } from "./redirect.ts";
import { SUBSCRIPTS } from "./stores.ts";

const TOOLS: Record<Exclude<Family, "python">, { readonly get: string; readonly set: string }> = {
  c: { get: "rg_get_pixel", set: "rg_set_pixel" },
  java: { get: "rastergrade.Tools.getPixel", set: "rastergrade.Tools.setPixel" },
  script: { get: "rg_get_pixel", set: "rg_set_pixel" },
};
/** A table's width or height, or one less. */
const SIZE =
  /^\(?(\w+\)\s*)?([\w.[\]]*(len(gth)?|width|height|size|rows|cols|max\w*)(\(\))?|[whmn]|\d{2,})(\s*-\s*1)?\)?$/i;
const BEYOND_ANY_REGION = "100000";
const NUMBER_OR_NAME = /^[\w$.]+$/;

interface Cell {
  readonly file: string;
  readonly node: Syntax;
  readonly table: string;
  readonly indexes: readonly Syntax[];
}

function cellsIn({ nodes, file }: Routine): Cell[] {
  const outermost = nodes.filter(({ type, parent }) => SUBSCRIPTS.has(type) && !SUBSCRIPTS.has(parent?.type ?? ""));
  return outermost.map((node) => {
    const indexes: Syntax[] = [];
    let table = node;
    for (; SUBSCRIPTS.has(table.type); table = parts(table)[0] as Syntax)
      indexes.unshift(...parts(table).slice(1).map(unwrapped));
    return { file, node, table: table.text, indexes };
  });
}

/** The exercise's regions do not know how large the table is, so `x < width` is made to hold. None, if a limit is unclear. */
function withoutFarEdges({ nodes, file }: Routine): Replacement[] | undefined {
  const replacements: Replacement[] = [];
  for (const comparison of nodes.filter((node) => /^([<>]=?|[=!]==?)$/.test(operatorOf(node) ?? ""))) {
    const sides = parts(comparison);
    const [place, edge] = SIZE.test(sides[0]?.text ?? "") ? sides.toReversed() : sides;
    if (!place || !edge || /^(0|-1)$/.test(edge.text)) continue;
    const isCoordinate = axisOf(place) !== undefined && !/[[(]/.test(place.text);
    const isOrdering = /[<>]/.test(operatorOf(comparison) ?? "");
    const countsNeighbours = isLoop(comparison.parent as Syntax) && /^[48]$/.test(edge.text);
    if (isCoordinate && SIZE.test(edge.text)) replacements.push({ file, node: edge, text: BEYOND_ANY_REGION });
    else if (isCoordinate || (isOrdering && !countsNeighbours)) return undefined;
  }
  return replacements;
}

/** `working` are the fill and all that it calls. Python's harness shows a fill its screen in the table itself. */
export function withOwnScreen(working: readonly Routine[], { sources, file }: ParsedProgram): Redirected | undefined {
  const family = familyOf(file);
  if (!family || family === "python") return undefined;
  const axesOf = ({ indexes }: Cell): string => indexes.map(axisOf).join();
  const all = working.flatMap(cellsIn);
  const placed = all.filter((cell) => /^(x,y|y,x)/.test(axesOf(cell)));
  const [order, otherOrder] = new Set(placed.map(axesOf));
  const [table, otherTable] = new Set(placed.map((cell) => cell.table));
  // A second table, such as one of visited pixels, has a size of its own too.
  if (!order || otherOrder || otherTable || !/^.,.$/.test(order)) return undefined;

  const isMeasured = ({ node }: Cell): boolean =>
    SIZE.test(node.parent?.text ?? "") || SIZE.test(node.parent?.parent?.text ?? "");
  const cells = all.filter((cell) => cell.table === table && !isMeasured(cell));
  const replacements: Replacement[] = [];
  for (const { file: home, node, indexes } of cells) {
    const [x, y] = order === "x,y" ? indexes : indexes.toReversed();
    if (!x || !y || indexes.length > 2 || /^(field|member)_/.test(node.parent?.type ?? "")) return undefined;
    const store = node.field === "left" ? assignmentOf(node.parent as Syntax) : undefined;
    const colour = store?.value;
    if (colour && !(NUMBER_OR_NAME.test(colour.text) && descend(colour).some(isName))) return undefined;
    const { get, set } = TOOLS[family];
    const text = colour ? `${set}(${x.text}, ${y.text}, ${colour.text})` : `${get}(${x.text}, ${y.text})`;
    replacements.push({ file: home, node: colour ? (node.parent as Syntax) : node, text });
  }
  const edges = working.map(withoutFarEdges);
  if (!edges.every((some) => some !== undefined)) return undefined;
  return {
    sources: rewritten(sources, [...replacements, ...edges.flat()]),
    note: `The grader's screen took the place of the table ${table}, and the tests of that table's size were left out.`,
  };
}

const PIXEL_CALL = /^(get|put|set)_?pixel$/i;
const MOVES = /\d\d|[a-z]{2}/i;

/** Habit: an origin of the fill's own, as in `getpixel(320 + x, 240 - y)`. It must be the same in every read and write. */
export function withoutOwnOrigin(working: readonly Routine[], { sources }: ParsedProgram): Redirected | undefined {
  const calls = working.flatMap(({ calls: all, file }) =>
    all.flatMap(({ name, args }) => (PIXEL_CALL.test(name) ? { file, place: args.slice(0, 2) } : [])),
  );
  const [written, another] = new Set(calls.map(({ place }) => place.map(({ text }) => text.replace(/\s/g, "")).join()));
  const names = (calls[0]?.place ?? []).map((side) =>
    namesIn(side)
      .filter((name) => /^[xy]$/i.test(name))
      .join(),
  );
  if (calls.length < 2 || another || !MOVES.test(written ?? "") || names.join().toLowerCase() !== "x,y")
    return undefined;
  const replacements = calls.flatMap(({ file, place }) =>
    place.map((node, axis) => ({ file, node, text: names[axis] ?? "" })),
  );
  return {
    sources: rewritten(sources, replacements),
    note: `The fill reads and paints at (${written}), and was made to do so at (${names}).`,
  };
}

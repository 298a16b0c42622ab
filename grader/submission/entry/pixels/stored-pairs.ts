/** Habit: keeping the points in arrays, as in `xs[n] = x; ys[n] = y;` or `points[n].x = x; points[n].y = y;`. */
import { familyOf } from "../../../model/source-files.ts";
import { type Assignment, assignmentsAmong } from "../../syntax/assignment.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, isName, namesIn } from "../../syntax/tree.ts";
import { axisOf } from "./axes.ts";
import { follows } from "./channels.ts";
import type { Site } from "./site.ts";

const INDEXED = /^[\w$.>-]+\[[^\]]+\](\[[01]\]|\.[xy])?$/i;
/** Arrays that cut off a fraction without being told. */
const WHOLE_ARRAYS = /Int\d+Array|dtype/;

interface Pair {
  readonly file: string;
  readonly x: Assignment;
  readonly y: Assignment;
}

const nodeOf = ({ target }: Assignment): Syntax => target.parent as Syntax;
/** "xs[]" or "points[].x". */
const columnOf = ({ target }: Assignment): string => target.text.replace(/\[[^\]]+\]/, "[]");
const tableOf = ({ target }: Assignment): string => target.text.split("[")[0]?.split(/\W/).at(-1) ?? "";

function pairsIn({ nodes, file }: Routine): Pair[] {
  const stores = assignmentsAmong(nodes).filter(
    (one) => one.target.field === "left" && INDEXED.test(one.target.text) && nodeOf(one).children[1]?.text === "=",
  );
  const pairs: Pair[] = [];
  for (const [at, x] of stores.entries()) {
    const y = stores[at + 1];
    if (y && pairs.at(-1)?.y !== x && follows(nodeOf(y), nodeOf(x))) pairs.push({ file, x, y });
  }
  return pairs;
}

/** C converts a value to the type of its array. */
function asStored({ target, value }: Assignment, file: string): string {
  return familyOf(file) === "c" ? `(__typeof__(+${target.text}))(${value.text})` : value.text;
}

/** None, unless there is one pair of columns, which are never read and are only filled together. */
export function pairSites(routines: readonly Routine[]): Site[] {
  const all = routines.flatMap(pairsIn);
  const columnsOf = ({ x, y }: Pair): string => `${columnOf(x)} and ${columnOf(y)}`;
  const telling = all.filter(({ x, y }) => axisOf(x.value) === "x" && axisOf(y.value) === "y");
  const [columns, others] = new Set(telling.map(columnsOf));
  const pairs = others === undefined ? all.filter((pair) => columnsOf(pair) === columns) : [];

  const targets = pairs.flatMap(({ x, y }) => [x.target, y.target]);
  const tables = pairs.flatMap(({ x, y }) => [tableOf(x), tableOf(y)]);
  const nodes = routines.flatMap((routine) => routine.nodes);
  const isIndexedElsewhere = (node: Syntax): boolean =>
    isName(node) &&
    tables.includes(node.text) &&
    ancestors(node)
      .slice(0, 2)
      .some((above) => /subscript|array_access/.test(above.type)) &&
    !ancestors(node).some((above) => targets.includes(above));
  // A step inside an index is lost with the store, so nothing else may look at that variable.
  const stepped = targets.flatMap((target) => (/\+\+|--/.test(target.text) ? namesIn(target).slice(1) : []));
  const testsStep = ({ field, text }: Syntax): boolean =>
    field === "condition" && text.split(/\W+/).some((name) => stepped.includes(name));
  if (
    nodes.some((node) => isIndexedElsewhere(node) || testsStep(node) || (isName(node) && WHOLE_ARRAYS.test(node.text)))
  )
    return [];
  return pairs.map(({ file, x, y }) => ({
    file,
    node: nodeOf(x),
    channels: [nodeOf(y)],
    x: asStored(x, file),
    y: asStored(y, file),
    what: `what it stores in ${columns}`,
  }));
}

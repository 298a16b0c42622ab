/** Habit: setting a pixel with no function, as in `grid[y][x] = 1` or `pixels[y * width + x] = colour`. */
import { assignmentOf } from "../../syntax/assignment.ts";
import { invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Replacement } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, descend, field, operatorOf, parts } from "../../syntax/tree.ts";
import { axisOf } from "./axes.ts";
import { follows, placeOf, unwrapped } from "./channels.ts";
import type { Site, Spot } from "./site.ts";

export const SUBSCRIPTS = new Set(["subscript", "subscript_expression", "array_access"]);
/** What an empty cell holds. */
const BLANK = /^(0|false|none|null|["'][ .]?["'])$/i;
const EDGE = /^-?[01]$|len|width|height|size|rows|cols|max|^[wh]$|^\d{2,}$/i;

const TESTS_BOUNDS = /^(is_?)?(inside|in_?(bounds|range|canvas|image|screen)|within_?bounds|on_?screen|valid)$/i;

interface Store {
  readonly file: string;
  readonly node: Syntax;
  readonly table: string;
  readonly value: string;
  readonly indexes: readonly [Syntax, Syntax];
}

/** `y * width + x` gives y and x. */
function rowAndColumn(index: Syntax): Syntax[] {
  const terms = operatorOf(index) === "+" ? parts(index).map(unwrapped) : [];
  const product = terms.find((term) => operatorOf(term) === "*");
  const row = parts(product).find((factor) => axisOf(factor)) ?? parts(product).find(({ text }) => !EDGE.test(text));
  const column = terms.find((term) => term !== product);
  return row && column ? [row, column] : [];
}

function storeAt(node: Syntax, file: string): Store | undefined {
  const { target, value } = assignmentOf(node) ?? {};
  if (target?.field !== "left" || !value) return undefined;
  // OpenCV's `image.at<uchar>(y, x) = 255`.
  const { callee = "", args: [row, column, third] = [] } = invocationOf(target) ?? {};
  if (row && column && !third) return { file, node, table: callee, value: value.text, indexes: [row, column] };
  const indexes: Syntax[] = [];
  let table = target;
  for (; SUBSCRIPTS.has(table.type); table = parts(table)[0] as Syntax)
    indexes.unshift(...parts(table).slice(1).map(unwrapped));
  const [first, second] = indexes.length === 1 ? rowAndColumn(placeOf(indexes[0] as Syntax, node)) : indexes;
  return first && second ? { file, node, table: table.text, value: value.text, indexes: [first, second] } : undefined;
}

/** The stores that set one pixel between them: one, or one for each of its channels. */
type Setting = [Store, ...Store[]];

function settingsAmong(stores: readonly Store[]): Setting[] {
  const placeText = ({ table, indexes }: Store): string => [table, ...indexes.map(({ text }) => text)].join();
  const settings: Setting[] = [];
  for (const store of stores) {
    const last = settings.at(-1)?.at(-1);
    if (last && placeText(last) === placeText(store) && follows(store.node, last.node)) settings.at(-1)?.push(store);
    else settings.push([store]);
  }
  return settings.filter((setting) => setting.some(({ value }) => !BLANK.test(value)));
}

/** The channels are lost on the way to the grader. With two colours, one may be the background's. */
function hasTwoColours(settings: readonly Setting[]): boolean {
  const byChannels = settings.filter(({ length }) => length > 1);
  return new Set(byChannels.map((setting) => setting.map(({ value }) => value).join())).size > 1;
}

/** A mirrored or steep pixel has its names the other way round, so all of a table's stores decide which index is x. */
export function storeSites(routines: readonly Routine[]): Site[] {
  const all = settingsAmong(routines.flatMap(({ nodes, file }) => nodes.flatMap((node) => storeAt(node, file) ?? [])));
  const telling = all.map(([store]) => store).filter(({ indexes }) => indexes.every((index) => axisOf(index)));
  const [table, another] = new Set(telling.map((store) => store.table));
  const settings = another === undefined ? all.filter(([store]) => store.table === table) : [];
  const votes = telling.reduce((sum, { indexes }) => sum + (axisOf(indexes[0]) === "x" ? 1 : -1), 0);
  if (votes === 0 || hasTwoColours(settings)) return [];
  return settings.map(([{ file, node, indexes }, ...further]) => {
    const [x, y] = votes > 0 ? indexes : indexes.toReversed();
    const channels = further.map((store) => store.node);
    return { file, node, channels, x: x?.text ?? "", y: y?.text ?? "", what: `what it stores in ${table}` };
  });
}

/** `0 <= x && x < width`, which compares nothing but the pixel with the edges. */
function onlyTestsBounds(test: Syntax, { x, y }: Spot): boolean {
  const call = invocationOf(test);
  if (call) return TESTS_BOUNDS.test(call.name) && call.args.map(({ text }) => text).join() === `${x},${y}`;
  const sides = parts(test).map(unwrapped);
  if (["&&", "and"].includes(operatorOf(test) ?? "")) return sides.every((side) => onlyTestsBounds(side, { x, y }));
  const isComparison = test.children.some(({ text }) => /^[<>]=?$/.test(text));
  const edges = sides.filter(({ text }) => text !== x && text !== y);
  return isComparison && edges.length === sides.length - 1 && edges.every(({ text }) => EDGE.test(text));
}

/** The exercise's inputs do not know how large the table is, so a test that the pixel lies in it is taken out. */
export function withoutBoundsTest(site: Site): Replacement[] {
  const choice = ancestors(site.node)
    .slice(0, 3)
    .find(({ type }) => type === "if_statement");
  const condition = field(choice, "condition");
  const isGuarded = condition && !field(choice, "alternative") && !descend(condition).includes(site.node);
  if (!isGuarded || !onlyTestsBounds(unwrapped(condition), site)) return [];
  return [{ file: site.file, node: condition, text: "(1 == 1)" }];
}

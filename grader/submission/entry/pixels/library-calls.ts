/** Reads the pixel of a call whose function the program does not define, from its name and its arguments. */
import { familyOf } from "../../../model/source-files.ts";
import { type Invocation, invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { parts } from "../../syntax/tree.ts";
import { accessorsOf, axisOf, coordinatesAmong } from "./axes.ts";
import type { Spot } from "./site.ts";

const SETS_PIXEL =
  /^((set|put|draw|plot|paint)_?(pixel|point|a?rgb|colou?r)(colou?r)?|set|plot|point|pixel|glVertex[23][ifd])$|Draw(Point|Pixel)[FV]?$|(set|put|draw|write)_?pixelV?$|pixel_?(put|rgba|color)$/i;
const DRAWS_LINE = /^(draw|add)Line$/;
const DRAWS_CELL = /^(of)?(draw|fill|add)_?(Rect(angle)?|Oval|Ellipse)$/i;
const ADDS_TO_LIST = /^(push_back|emplace_back|push|append|extend|add)$/;
const WRITTEN_OUT = new Set(["tuple", "list", "array", "object", "initializer_list"]);

/** The point in `(x, y)`, `{x: x, y: y}`, `Point(x, y)` or `p`. */
function spotIn(point: Syntax, routine: Routine): Spot | undefined {
  const items = WRITTEN_OUT.has(point.type) ? parts(point) : invocationOf(point)?.args;
  if (items)
    return spotAmong(
      items.map((item) => (item.type === "pair" ? (parts(item)[1] ?? item) : item)),
      routine,
    );
  const endings = accessorsOf(point.text, routine.nodes);
  return endings && { x: point.text + endings[0], y: point.text + endings[1] };
}

/** The point that some arguments give, as two numbers or as one value. */
export function spotAmong(args: readonly Syntax[], routine: Routine): Spot | undefined {
  const inFirst = args[0] && spotIn(args[0], routine);
  const [x, y] = coordinatesAmong(args)?.map((at) => args[at]?.text) ?? [];
  return x && y ? { x, y } : inFirst;
}

/** C cuts off a fraction by itself, where the library takes none. */
export function withImpliedCut(spot: Spot, { name }: Invocation, { file }: Routine): Spot {
  return familyOf(file) === "c" && !/[23][fd]$|^add/.test(name) ? { ...spot, cut: "trunc" } : spot;
}

/** A pixel, a line from a point to itself, or a square cell. */
export function librarySpot(call: Invocation, routine: Routine): Spot | undefined {
  // A function that is handed in may do anything with its point, such as swap x and y.
  if (routine.parameters.some(({ name }) => name === call.callee)) return undefined;
  const [first, second, third, fourth] = call.args.map(({ text }) => text);
  const isDot = DRAWS_LINE.test(call.name) && first === third && second === fourth;
  const isCell = DRAWS_CELL.test(call.name) && third !== undefined && third === fourth;
  const spot = SETS_PIXEL.test(call.name) || isDot || isCell ? spotAmong(call.args, routine) : undefined;
  return spot && withImpliedCut(spot, call, routine);
}

/** The call of the same method in the statement that follows. */
function addAfter({ name, node }: Invocation, { calls }: Routine): Invocation | undefined {
  const siblings = parts(node.parent?.parent);
  const following = siblings[siblings.indexOf(node.parent as Syntax) + 1];
  return (
    following &&
    calls.find((other) => other.node.parent === following && other.name === name && other.args.length === 1)
  );
}

/** The adds that follow a point's x and y with something that is no coordinate, such as a z or a colour. */
function isPadding({ args }: Invocation): boolean {
  return /^(-?[\d.]+f?|[rgbz]|[\w.]*colou?r[\w.[\]]*)$/i.test(args[0]?.text ?? "");
}

/** It adds a y, or a z or a colour, to a flat array of vertices. */
export function addsRestOfVertex(call: Invocation, ys: readonly string[]): boolean {
  return call.args.length === 1 && (ys.includes(call.args[0]?.text ?? "") || isPadding(call));
}

/** `vertices.push(x); vertices.push(y);`, or the same with a list for each axis. A mirror image has its names the other way round. */
function spotOfTwoAdds(call: Invocation, routine: Routine): Spot | undefined {
  const adds = routine.calls.filter(({ name, args }) => name === call.name && args.length === 1);
  const model = adds.find((one) => axisOf(one.args[0]) === "x" && axisOf(addAfter(one, routine)?.args[0]) === "y");
  const lists = [model?.callee, model && addAfter(model, routine)?.callee];
  const inLists = adds.filter(({ callee }) => lists.includes(callee));
  const endsVertex = (one: Invocation, at: number): boolean =>
    isPadding(one) &&
    at > 1 &&
    [1, 2].every((back) => addAfter(inLists[at - back] as Invocation, routine) === inLists[at - back + 1]);
  const own = inLists.filter((one, at) => !(lists[0] === lists[1] && endsVertex(one, at)));
  const firsts = own.filter((_, at) => at % 2 === 0);
  const arePaired = firsts.every((one, at) => one.callee === lists[0] && addAfter(one, routine) === own[2 * at + 1]);
  const [x, y] = [call, addAfter(call, routine)].map((one) => one?.args[0]?.text);
  return arePaired && firsts.includes(call) && x && y ? { x, y } : undefined;
}

/** Habits: keeping the points in a list for a display function to plot, or in a flat array of vertices. */
export function listedSpot(call: Invocation, routine: Routine): Spot | undefined {
  if (!ADDS_TO_LIST.test(call.name)) return undefined;
  // A row of a table of steps has a point in it too.
  const items = call.args.length === 1 && WRITTEN_OUT.has(call.args[0]?.type ?? "") ? parts(call.args[0]) : call.args;
  if (items.length > 2 && !(axisOf(items[0]) && items.slice(2).every((item) => !axisOf(item)))) return undefined;
  return spotAmong(call.args, routine) ?? spotOfTwoAdds(call, routine);
}

/** Finds a program's own pixel functions by what they do: each stores one point into something, by its x and y. */
import { familyOf } from "../../../model/source-files.ts";
import { assignmentsAmong } from "../../syntax/assignment.ts";
import { targetsOf } from "../../syntax/call-graph.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { areAlternatives, descend, isLoop, isName, isString, namesIn } from "../../syntax/tree.ts";
import { accessorsOf, axisOf, axisOfName, coordinatesAmong } from "./axes.ts";
import type { Cut, Spot } from "./site.ts";

/** One coordinate that a function takes: a parameter, with what follows it if that is a whole point. */
interface Taken {
  readonly at: number;
  readonly ending: string;
}

export type TakenPoint = readonly [x: Taken, y: Taken];

/** Calls that draw or keep what they are given. Those that print it are not among them. */
export const DRAWING_CALL =
  /pix|point|dot|plot|put(?!s|c)|^set|rect|oval|vertex|line|ellipse|circle|fill|draw|push|append|^add|emplace/i;

const PIXEL_NAME = /^(set|put|draw|plot|paint)_?(pix(el)?|point|dot)$|^plot$/i;
const MEMBER_ROLES = new Set(["field", "attribute", "property"]);

/** A function that adds a centre, or chooses between x and y, is a part of the algorithm. */
const DOES_MORE = /\b([xy]_?(c|cent\w+)|(c|cent\w+)_?[xy]|steep|swap\w*|zone|octant)\b/i;
/** Other numbers that may go into a pixel's place. */
const LAYOUT = /width|height|size|scale|stride|pitch|cell|zoom|^[wh]$|^(cols|rows)$/i;

const CUT_SIGNS: readonly (readonly [RegExp, Cut | undefined])[] = [
  [/round|\+ ?0?\.5/i, undefined],
  [/floor/i, "floor"],
  [/ceil/i, "ceil"],
  [/\bint\s*\(|\(int\)|<int>|trunc|~~|\|\s*0|parseInt/, "trunc"],
];

/** Its only x and its only y, or else its only point. */
export function pointTakenBy({ parameters, nodes }: Routine): TakenPoint | undefined {
  const placesOf = (axis: string): number[] =>
    parameters.flatMap(({ name }, at) =>
      (axisOfName(name) === axis && name !== "col") || new RegExp(`^(d${axis}|${axis}[a-z])$`).test(name) ? at : [],
    );
  const [[x, secondX], [y, secondY]] = [placesOf("x"), placesOf("y")];
  if (secondX !== undefined || secondY !== undefined) return undefined;
  if (x !== undefined && y !== undefined)
    return [
      { at: x, ending: "" },
      { at: y, ending: "" },
    ];
  const [point, another] = parameters.flatMap(({ name, type = "" }, at) => {
    const byType =
      /point|pixel|ponto|punto|vert(ex|ice)/i.test(type) && !type.includes("*") ? ([".x", ".y"] as const) : undefined;
    const endings = /colou?r|rgb|^c$/i.test(name) ? undefined : (accessorsOf(name, nodes) ?? byType);
    return endings
      ? [
          [
            { at, ending: endings[0] },
            { at, ending: endings[1] },
          ] as const,
        ]
      : [];
  });
  return another ? undefined : point;
}

/** Gives a test for whether some code uses a value, itself or by way of the routine's variables. */
function dependence(value: string, { nodes }: Routine): (node: Syntax) => boolean {
  const carriers = new Set([value]);
  const depends = (node: Syntax): boolean => descend(node).some(({ text }) => carriers.has(text));
  for (const { target, value: given } of assignmentsAmong(nodes)) {
    if (depends(given) && (isName(target) || target.field === "declarator")) carriers.add(namesIn(target)[0] ?? "");
  }
  return depends;
}

/** The channels of one pixel are stored side by side, as in `data[at]` and `data[at + 1]`. */
function withoutChannel({ text }: Syntax): string {
  return text
    .replace(/\s+/g, "")
    .replace(/\+(\d|[cik]|[A-Z]+)\]|\]/g, "]")
    .replace(/\[\d\]$|(\.|->)\w+$|\+\+/g, "");
}

interface Outputs {
  readonly stores: readonly Syntax[];
  readonly calls: readonly Invocation[];
}

function outputsOf(routine: Routine, [x, y]: readonly string[], whole: string | undefined): Outputs {
  const [hasX, hasY] = [dependence(x ?? "", routine), dependence(y ?? "", routine)];
  const haveBoth = (some: readonly Syntax[]): boolean =>
    (some.some(hasX) && some.some(hasY)) || (whole !== undefined && some.some(dependence(whole, routine)));
  const targets = assignmentsAmong(routine.nodes).map(({ target }) => target);
  const calls = routine.calls.filter(
    ({ name, node, args }) =>
      node.parent?.type === "expression_statement" &&
      DRAWING_CALL.test(name) &&
      (haveBoth([node]) || haveBoth(args)) &&
      !args.every(isString),
  );
  return {
    stores: targets.filter((target) => !isName(target) && target.field !== "declarator" && haveBoth([target])),
    calls,
  };
}

function cutIn(routine: Routine, [x]: TakenPoint, { calls }: Outputs, routines: readonly Routine[]): Cut | undefined {
  const { name = "", type = "" } = routine.parameters[x.at] ?? {};
  const isCompiled = ["c", "java"].includes(familyOf(routine.file) ?? "");
  if (isCompiled && /int|long|short|unsigned|size_t/.test(type)) return "trunc";
  const lines = (routine.nodes[0]?.text ?? "").split(/[\n;]/).filter((line) => line.split(/\W+/).includes(name));
  const sign = CUT_SIGNS.find(([pattern]) => lines.some((line) => pattern.test(line)));
  if (sign) return sign[1];
  const [call] = calls;
  const inner = call && targetsOf(call, routines).find((other) => other !== routine);
  if (inner)
    return plotterOf(
      inner,
      routines.filter((other) => other !== routine),
    )?.cut;
  // C cuts off a fraction by itself, unless the library takes one.
  return familyOf(routine.file) === "c" && !/[23][fd]$|^add/.test(call?.name ?? "") ? "trunc" : undefined;
}

export interface Plotter {
  readonly point: TakenPoint;
  readonly cut?: Cut;
  /** It writes into a table, and calls nothing that draws. */
  readonly onlyStores: boolean;
}

/** `if (zoomed) fillRect(left, top, …); else fillRect(x, y, …);`, where only one is run, and none mirrors the point. */
function areLayouts(calls: readonly Invocation[]): boolean {
  const isUpright = ({ args }: Invocation): boolean =>
    coordinatesAmong(args)?.every((at, axis) => axisOf(args[at]) === "xy"[axis] && !args[at]?.text.includes("-")) ??
    false;
  return calls.every(
    (call, at) => isUpright(call) && calls.slice(0, at).every(({ node }) => areAlternatives(node, call.node)),
  );
}

/** `plotSteep(x, y) { plot(y, x); }` is a part of the algorithm, where others call that `plot` the right way round. */
function swapsAxes({ calls }: Outputs, routine: Routine, routines: readonly Routine[]): boolean {
  const axesIn = ({ args }: Invocation): string => (coordinatesAmong(args) ?? []).map((at) => axisOf(args[at])).join();
  const elsewhere = routines.flatMap((other) => (other === routine ? [] : other.calls));
  return calls.some(
    (call) =>
      axesIn(call) === "y,x" &&
      (targetsOf(call, routines).length > 0 ||
        elsewhere.some((other) => other.name === call.name && axesIn(other) === "x,y")),
  );
}

/** Its name says that it sets a pixel, and it does nothing with its point but hand it on, by means that we do not know. */
function isPlotterByName(
  { name, nodes, calls }: Routine,
  values: readonly string[],
  routines: readonly Routine[],
): boolean {
  const uses = values.map((value) =>
    nodes.filter(({ text, field }) => text === value && !MEMBER_ROLES.has(field ?? "")),
  );
  const isHandedOnOnce = uses.every(
    ([use, another]) => use && !another && !/^(binary|unary)_/.test(use.parent?.type ?? ""),
  );
  const callsOwn = calls.some((call) => targetsOf(call, routines).some(({ hidden }) => !hidden));
  return PIXEL_NAME.test(name) && isHandedOnOnce && !callsOwn && !nodes.some(isLoop);
}

function isPlain(
  routine: Routine,
  point: TakenPoint,
  { stores, calls }: Outputs,
  routines: readonly Routine[],
): boolean {
  const places = new Set(stores.map(withoutChannel));
  const points = new Set(calls.map(({ args }) => (coordinatesAmong(args) ?? [0]).map((at) => args[at]?.text).join()));
  if (places.size > 1 || (points.size > 1 && !areLayouts(calls))) return false;
  const body = routine.nodes[0]?.text ?? "";
  const own = routine.parameters[point[0].at]?.name ?? "";
  if (DOES_MORE.test(body.replaceAll(own, "")) && !DOES_MORE.test(own)) return false;
  const isInSum = (name: string): boolean =>
    routine.nodes.some(
      ({ type, children }) =>
        /^binary/.test(type) &&
        children.some(({ text }) => text === name) &&
        children.some(({ text }) => /^[-+]$/.test(text)),
    );
  const others = routine.parameters.filter((_, at) => !point.some((taken) => taken.at === at));
  if (others.some(({ name }) => !LAYOUT.test(name) && isInSum(name))) return false;
  const inner = calls
    .flatMap((call) => targetsOf(call, routines))
    .filter((other) => other !== routine && other.name !== routine.name);
  return inner.every((other) =>
    plotterOf(
      other,
      routines.filter((one) => one !== routine),
    ),
  );
}

/** How a routine takes its pixel, if setting that one pixel is all that it does. */
export function plotterOf(
  routine: Routine,
  routines: readonly Routine[],
  isStated: boolean = false,
): Plotter | undefined {
  const point = pointTakenBy(routine);
  if (!point) return undefined;
  const values = point.map(({ at, ending }) => routine.parameters[at]?.name + ending);
  const outputs = outputsOf(routine, values, point[0].ending ? routine.parameters[point[0].at]?.name : undefined);
  const isUnknown = outputs.stores.length + outputs.calls.length === 0;
  const isPlotter = isUnknown ? isPlotterByName(routine, values, routines) : isPlain(routine, point, outputs, routines);
  if (!isStated && (!isPlotter || swapsAxes(outputs, routine, routines))) return undefined;
  return { point, onlyStores: outputs.calls.length === 0 && !isUnknown, cut: cutIn(routine, point, outputs, routines) };
}

/** The code that a call gives for the parameter at `at`. Python's keywords may put its arguments in any order. */
export function argumentAt({ args }: Invocation, at: number, routine?: Routine): string | undefined {
  const keyword = args.find(
    ({ type, children }) => type === "keyword_argument" && children[0]?.text === routine?.parameters[at]?.name,
  );
  const given = keyword?.children.at(-1) ?? args[at];
  return given && !/splat|spread|keyword/.test(given.type) ? given.text : undefined;
}

/** The pixel that a call of a plotter sets. */
export function spotOf(call: Invocation, { point, cut }: Plotter, routine?: Routine): Spot | undefined {
  const [x, y] = point.map(({ at, ending }) => {
    const given = argumentAt(call, at, routine);
    return given && ending ? `(${given})${ending}` : given;
  });
  return x === undefined || y === undefined ? undefined : { x, y, cut };
}

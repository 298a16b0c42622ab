/** Rewrites a program so that the pixels which it keeps for itself go to the grader. Every line keeps its number. */

import { Ungradable, UsageError } from "../../../model/errors.ts";
import { PIXEL_FORM, readPixelCall } from "../../../model/pixel-call.ts";
import type { Source } from "../../../model/program.ts";
import { commandLine } from "../../../text/shell.ts";
import { listOf } from "../../../text/words.ts";
import { assignmentsAmong } from "../../syntax/assignment.ts";
import { calleesOf, targetsOf } from "../../syntax/call-graph.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import { outline } from "../../syntax/outline.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { rewritten } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, firstField, isLoop, namesIn } from "../../syntax/tree.ts";
import { mentionsIn } from "../variables/mentions.ts";
import { addsRestOfVertex, librarySpot, listedSpot, spotAmong, withImpliedCut } from "./library-calls.ts";
import { type Plotter, plotterOf, spotOf } from "./plotters.ts";
import { replacementsFor, type Site, type Spot } from "./site.ts";
import { pairSites } from "./stored-pairs.ts";
import { storeSites, withoutBoundsTest } from "./stores.ts";

export interface Redirected {
  readonly sources: readonly Source[];
  readonly note: string;
  /** The pixels only go into a table, by a function that is in a file of its own, as a course's framework is. */
  readonly isFramework?: boolean;
  /** The pixels go into a list, with which other code may do more. */
  readonly isListed?: boolean;
}

type Reader = (call: Invocation, caller: Routine) => Spot | undefined;

/** `set(i, y)` does not show which is its x, but `set(x, y)` beside it does. */
function likeNamesake({ name, args }: Invocation, known: readonly (readonly [Invocation, Spot])[]): Spot | undefined {
  const [model, spot] = known.find(([other]) => other.name === name && other.args.length === args.length) ?? [];
  const [x, y] = [spot?.x, spot?.y].map((text) => args[model?.args.findIndex((arg) => arg.text === text) ?? -1]?.text);
  const isSameKind = args.length < 4 || !/line|rect|oval|ellipse/i.test(name);
  return x && y && isSameKind ? { x, y, cut: spot?.cut } : undefined;
}

function callSites(routines: readonly Routine[], read: Reader): Site[] {
  const calls = routines.flatMap((caller) =>
    caller.calls.map((call) => ({ call, file: caller.file, spot: read(call, caller) })),
  );
  const known = calls.flatMap(({ call, spot }) => (spot ? [[call, spot] as const] : []));
  return calls.flatMap(({ call, file, spot: own }) => {
    const spot =
      own ??
      likeNamesake(
        call,
        known.filter(([other]) => other.callee === call.callee),
      );
    return spot ? { ...spot, file, node: call.node, what: `its calls of ${call.name}` } : [];
  });
}

function redirected(sources: readonly Source[], all: readonly Site[]): Redirected {
  const sites = all.filter(({ node }) => !all.some((other) => ancestors(node).includes(other.node)));
  const unguarded = new Map(sites.flatMap(withoutBoundsTest).map((change) => [change.node, change]));
  return {
    sources: rewritten(sources, [...sites.flatMap(replacementsFor), ...unguarded.values()]),
    note: `The program's pixels were taken to be ${listOf([...new Set(sites.map(({ what }) => what))])}.`,
  };
}

/** `points[i].x += xc` or `for (auto &p : points) swap(p.x, p.y)`, which moves points after they were listed. */
function changesListedPoints({ nodes, calls }: Routine): boolean {
  const swapped = calls.flatMap(({ name, args }) => (/swap/i.test(name) ? args : []));
  const changed = [...swapped, ...assignmentsAmong(nodes).map(({ target }) => target)].map(({ text }) => text);
  const items = nodes.filter(({ type }) => /^(for_range_loop|enhanced_for_statement|for_in_statement)$/.test(type));
  const itemNames = items.flatMap((loop) => namesIn(firstField(loop, ["declarator", "name", "left"])));
  const isListed = (text: string): boolean => /[\])]\W/.test(text) || itemNames.includes(text.split(/\W/)[0] ?? "");
  return changed.some((text) => /\.([xy]|first|second)$|\[[01]\]$/.test(text) && isListed(text));
}

/** The code that shows the list tests a flag which the algorithm left, as in `steep ? plot(y, x) : plot(x, y)`. */
function isShownByCase(sites: readonly Site[], working: readonly Routine[], routines: readonly Routine[]): boolean {
  const lists = sites.map(({ node }) => namesIn(node).find((name) => name !== "self"));
  const flags = working.flatMap(mentionsIn).flatMap(({ path, isLocal, value }) => (value && !isLocal ? path : []));
  const testsFlag = (node: Syntax): boolean =>
    node.field === "condition" &&
    !isLoop(node.parent as Syntax) &&
    namesIn(node).some((name) => flags.includes(name) && !lists.includes(name));
  return routines.some(
    (other) =>
      !working.includes(other) && other.nodes.some(testsFlag) && other.nodes.some(({ text }) => lists.includes(text)),
  );
}

/** None, unless every addition to the list is read. Otherwise a part of the figure would be lost. */
function listSites(routines: readonly Routine[]): Site[] {
  if (routines.some(changesListedPoints)) return [];
  const sites = callSites(routines, listedSpot);
  const calls = routines.flatMap((routine) => routine.calls);
  const isSite = ({ node }: Invocation): boolean => sites.some((site) => site.node === node);
  const lists = new Set(calls.filter(isSite).map(({ callee }) => callee));
  const ys = sites.map(({ y }) => y);
  return calls.every((call) => !lists.has(call.callee) || isSite(call) || addsRestOfVertex(call, ys)) ? sites : [];
}

/** The colours are lost on the way to the grader. With two constant ones, one may be the background's. */
function mayErase(sites: readonly Site[]): boolean {
  const constants = sites.map(
    ({ node }) =>
      node.text.match(/\b[A-Z]{3,}\b|["'][^"']*["']|Color\.\w+|\b(bg|background)\w*|\b(white|black)\b/g)?.join() ?? "",
  );
  return new Set(constants).size > 1;
}

/** Of several functions with one name, those that could take this call. */
export function definitionsFor(call: Invocation, routines: readonly Routine[]): Routine[] {
  return targetsOf(call, routines).filter(({ parameters }) => {
    const required = parameters.filter(({ optional }) => !optional).length;
    return required <= call.args.length && call.args.length <= parameters.length;
  });
}

/**
 * The pixels of `graded` and what it calls, if they can be found. `readsLibraries` is for a program that will be run
 * without its libraries, whose pixel calls must then be found too.
 */
export function withOwnPixels(
  graded: readonly Routine[],
  { sources, routines }: { readonly sources: readonly Source[]; readonly routines: readonly Routine[] },
  readsLibraries: boolean,
): Redirected | undefined {
  const plotters = new Map<Routine, Plotter>();
  const working = new Set(graded);
  for (const routine of working) {
    // The calls of one that is kept in a variable cannot be found, so its own code is rewritten.
    const kept = routines.filter(({ name }) => routine.nodes.some((node) => isHandedOn(node, name) && isKept(node)));
    for (const next of kept) working.add(next);
    for (const next of calleesOf(routine, routines)) {
      const plotter = working.has(next) ? undefined : plotterOf(next, routines);
      if (plotter) plotters.set(next, plotter);
      else working.add(next);
    }
  }
  const read: Reader = (call, caller) => {
    const definitions = definitionsFor(call, routines);
    const own = definitions.find((routine) => plotters.has(routine));
    if (own) return spotOf(call, plotters.get(own) as Plotter, own);
    return readsLibraries && definitions.length === 0 ? librarySpot(call, caller) : undefined;
  };
  // A table or a list that is filled beside real plotting is only working.
  const [calls, stores] = [callSites([...working], read), storeSites([...working])];
  const isPlottersTable = ({ node }: Site): boolean =>
    [...plotters.keys()].some(({ nodes }) => nodes.some(({ text }) => text === namesIn(node)[0]));
  const kinds = [
    [...calls, ...stores.filter(isPlottersTable)],
    stores,
    listSites([...working]),
    pairSites([...working]),
  ];
  const sites = kinds.find(({ length }) => length > 0);
  const isListed = calls.length + stores.length === 0;
  if (!sites || mayErase(sites) || (isListed && isShownByCase(sites, [...working], routines))) return undefined;
  const isApart = ([{ file }, { onlyStores }]: [Routine, Plotter]): boolean =>
    onlyStores && sites.every((site) => site.file !== file);
  return { ...redirected(sources, sites), isListed, isFramework: calls.length > 0 && [...plotters].every(isApart) };
}

/** `draw(x, y, plot)` or `out = &plot`. */
function isHandedOn({ text, type, field, parent }: Syntax, name: string): boolean {
  const isValue =
    field === "value" ||
    field === "right" ||
    /^(argument_list|arguments|pointer_expression|conditional_expression)$/.test(parent?.type ?? "");
  return text === name && type === "identifier" && isValue;
}

function isKept({ parent }: Syntax): boolean {
  return parent?.type === "pointer_expression";
}

/** For `calling.pixel`. */
export async function withStatedPixels(sources: readonly Source[], stated: string): Promise<Redirected> {
  const { name, places } = readPixelCall(stated) ?? {};
  if (!name) throw new UsageError(`For the pixel function, ${PIXEL_FORM}`);
  const routines = await outline(sources);
  const read: Reader = (call, caller) => {
    if (call.name !== name) return undefined;
    const [own] = definitionsFor(call, routines);
    const plotter = own && plotterOf(own, routines, true);
    if (plotter && !places) return spotOf(call, plotter, own);
    const [x, y] = places?.map((at) => call.args[at]?.text) ?? [];
    const spot = x && y ? { x, y } : places ? undefined : spotAmong(call.args, caller);
    if (spot) return plotter ? { ...spot, cut: plotter.cut } : withImpliedCut(spot, call, caller);
    // Another class may have a method of this name, such as a map's `set`.
    if (
      call.args.length < 2 ||
      caller.calls.some((other) => other.callee === call.callee && spotAmong(other.args, caller))
    )
      return undefined;
    if (call.args.length === 2)
      return withImpliedCut({ x: call.args[0]?.text ?? "", y: call.args[1]?.text ?? "" }, call, caller);
    const mend = `Say where they are, as in ${commandLine(["--pixel", `${name}(_,x,y)`])}, or with the exercise's calling key.`;
    throw new Ungradable(`This call of ${name} does not show its x and y. ${mend}`, {
      file: caller.file,
      line: call.node.line,
    });
  };
  const sites = callSites(
    routines.filter((routine) => routine.name !== name),
    read,
  );

  const pointer = routines.flatMap(({ nodes, file }) =>
    nodes.flatMap((node) => (isHandedOn(node, name) ? { file, line: node.line } : [])),
  )[0];
  if (pointer)
    throw new Ungradable(
      `${name} is passed on here, so not all of its calls can be found. Give the exercise an adapter, with its files key.`,
      pointer,
    );
  if (sites.length > 0) return redirected(sources, sites);
  throw new Ungradable(`The pixels are to be the calls of ${name}, and the program has none.`, {
    file: sources[0]?.path ?? "",
  });
}

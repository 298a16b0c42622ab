/** Follows a program from its start, through every branch, and lists what it reads from standard input. */
import { reachableFrom, startingPoints, targetsOf } from "../../syntax/call-graph.ts";
import { invocationOf } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { ancestors, descend, field, isString, selfAndAncestors } from "../../syntax/tree.ts";
import type { Format } from "./format.ts";
import { PromptLog } from "./prompt-log.ts";
import { formatOfAskingHelper, formatReadBy } from "./reading-statements.ts";

export interface Read extends Format {
  /** What was printed since the read before, the nearest last. */
  readonly prompts: readonly string[];
  /** The menu choices under which it happens: `choice == 2` gives "2". */
  readonly choices: readonly string[];
  readonly routine: Routine;
  /** The calls that lead to it, the outermost first. */
  readonly via: readonly Syntax[];
  /** For each name, the parameter to which the variable is later passed, or an empty name. */
  readonly passedAs: readonly string[];
  /** The loop that repeats it, if any, and which of its turns this is. */
  readonly loop?: Syntax;
  readonly turn: number;
}

/** The state of one walk through a program. */
interface Walk {
  readonly routines: readonly Routine[];
  readonly reads: Read[];
  readonly visited: Set<Routine>;
  readonly prompts: PromptLog;
}

const MAX_READS = 100;
/** A routine is not followed a second time from this many calls deep. */
const MAX_REVISIT_DEPTH = 5;

/** `case 2:` or `case '2':`, within the first few characters of a node. */
const CASE_LABEL = /^case\s+['"]?(\w+)/;
const MAX_LABEL_LENGTH = 40;
/** `(choice == 2)` or `choice === "2"`. */
const CHOICE_TEST = /^\(?\s*\w+\s*===?\s*['"]?(\d+)['"]?\s*\)?$/;
/** `i < 3` or `range(3)` on a loop's first line. Only a loop over two or three points is looked for. */
const FEW_TURNS = /^[^\n]*(?:<\s*|range\()([23])\b/;

/** The choice that takes a program from `node` into its `child`, when that is a case or the first arm of an `if`. */
function choiceInto(node: Syntax, child: Syntax | undefined): string | undefined {
  const label = CASE_LABEL.exec(node.text.slice(0, MAX_LABEL_LENGTH))?.[1];
  if (label !== undefined || child?.field !== "consequence") return label;
  return CHOICE_TEST.exec(field(node, "condition")?.text ?? "")?.[1];
}

function choicesAround(node: Syntax): string[] {
  const path = selfAndAncestors(node);
  return path.flatMap((above, at) => choiceInto(above, path[at - 1]) ?? []);
}

/** The names that a read fills each time. In `for (i = 0; i < 3; i++)`, `x[i]` is "x 0", "x 1" and then "x 2". */
function namesByTurn(loop: Syntax | undefined, { names }: Format): (readonly string[])[] {
  const turns = FEW_TURNS.exec(loop?.text ?? "")?.[1];
  if (turns === undefined) return [names];
  const withoutIndex = names.map((name) => name.replace(/\[\w+\]/, ""));
  return Array.from({ length: Number(turns) }, (_, turn) => withoutIndex.map((name) => `${name} ${turn}`));
}

/** After `draw(a)`, the name of `draw`'s parameter tells what `a` is. */
function parameterReceiving(variable: string, { calls }: Routine, routines: readonly Routine[]): string {
  const parameters = calls.flatMap((call) => {
    const at = call.args.findIndex(({ text }) => text === variable);
    return targetsOf(call, routines).flatMap((target) => target.parameters[at]?.name ?? []);
  });
  return parameters[0] ?? "";
}

/** A loop that reads `x[i]` and then `y[i]` does both for one turn before it does either for the next. */
function addInOrder(reads: Read[], read: Read): void {
  const isLaterTurn = (other: Read): boolean =>
    other.loop === read.loop && other.via === read.via && other.turn > read.turn;
  const at = reads.findIndex(isLaterTurn);
  reads.splice(at < 0 ? reads.length : at, 0, read);
}

function recordRead(walk: Walk, node: Syntax, format: Format, routine: Routine, via: readonly Syntax[]): void {
  for (const string of descend(node).filter(isString)) walk.prompts.add(string);
  const prompts = walk.prompts.take();
  const choices = [...via, node].flatMap(choicesAround);
  const loop = ancestors(node).find(({ type }) => type === "for_statement");
  for (const [turn, names] of namesByTurn(loop, format).entries()) {
    const passedAs = names.map((name) => parameterReceiving(name, routine, walk.routines));
    addInOrder(walk.reads, { names, gaps: format.gaps, prompts, choices, routine, via, passedAs, loop, turn });
  }
}

/** `readPoint(&a); readPoint(&b);` reads twice. A routine that read nothing, or is calling itself, is left alone. */
function isWorthRevisiting({ reads }: Walk, routine: Routine, via: readonly Syntax[]): boolean {
  if (via.length === 0 || via.length >= MAX_REVISIT_DEPTH) return false;
  const hasRead = reads.some((read) => read.routine === routine);
  return hasRead && !routine.nodes.some((node) => via.includes(node));
}

function visitNode(walk: Walk, node: Syntax, routine: Routine, via: readonly Syntax[]): void {
  if (isString(node)) walk.prompts.add(node);
  const call = invocationOf(node);
  const called = call ? targetsOf(call, walk.routines) : [];
  const helperFormat = called[0] && formatOfAskingHelper(called[0]);
  const format = formatReadBy(node, routine, helperFormat);
  if (format) {
    // An asking helper's read belongs to its caller, who names the value.
    for (const helper of called) walk.visited.add(helper);
    recordRead(walk, node, format, routine, via);
  } else {
    for (const next of called) visitRoutine(walk, next, [...via, node]);
  }
}

function visitRoutine(walk: Walk, routine: Routine, via: readonly Syntax[]): void {
  if (walk.visited.has(routine) && !isWorthRevisiting(walk, routine, via)) return;
  walk.visited.add(routine);
  walk.prompts.enter(routine);
  for (const node of routine.nodes) {
    if (walk.reads.length >= MAX_READS) return;
    visitNode(walk, node, routine, via);
  }
}

export function findReads(file: string, routines: readonly Routine[]): Read[] {
  const walk: Walk = { routines, reads: [], visited: new Set(), prompts: new PromptLog() };
  // The starting points come first. What they did not call is a callback, which runs after the code that hands it over.
  for (const routine of reachableFrom(startingPoints(file, routines), routines)) visitRoutine(walk, routine, []);
  return walk.reads;
}

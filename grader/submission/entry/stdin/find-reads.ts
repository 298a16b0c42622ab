/** Follows a program from its start and lists what it reads from standard input. */
import { callees, type Routine, starts, targets } from "../../syntax/outline.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { ancestors, descend, field, invocationOf, isString } from "../../syntax/tree.ts";
import { type Layout, layoutOf } from "./read-format.ts";

export interface Read extends Layout {
  /** What was printed since the read before, the nearest last. */
  readonly prompts: readonly string[];
  /** The menu choices under which it happens: `choice == 2` gives "2". */
  readonly guards: readonly string[];
  readonly routine: Routine;
  /** The calls that lead to it. */
  readonly via: readonly Syntax[];
  /** For each name, the parameter to which the variable is later passed, if any. */
  readonly passedAs: readonly string[];
}

const MAX_READS = 100;

function stringValue({ text }: Syntax): string {
  return text
    .replace(/^\w*(["'`]+)([\s\S]*)\1$/, "$2")
    .replaceAll("\\n", "\n")
    .replaceAll("\\t", "\t");
}

const stringsIn = (node: Syntax): Syntax[] => descend(node).filter(isString);

function guardsOf(node: Syntax): string[] {
  const path = [node, ...ancestors(node)];
  return path.flatMap((above, at) => {
    const label = /^case\s+['"]?(\w+)/.exec(above.text.slice(0, 40))?.[1];
    const inArm = path[at - 1]?.field === "consequence";
    const test = inArm
      ? /^\(?\s*\w+\s*===?\s*['"]?(\d+)['"]?\s*\)?$/.exec(field(above, "condition")?.text ?? "")
      : null;
    return label ?? test?.[1] ?? [];
  });
}

/** A read in `for (i = 0; i < 3; i++)` happens three times. */
function repeatsOf(node: Syntax): number {
  const loop = ancestors(node).find(({ type }) => type === "for_statement");
  return Number(/^[^\n]*(?:<\s*|range\()([23])\b/.exec(loop?.text ?? "")?.[1] ?? 1);
}

function parameterFor(variable: string, { calls }: Routine, routines: readonly Routine[]): string {
  const parameters = calls.flatMap((call) => {
    const at = call.args.findIndex(({ text }) => text === variable);
    return targets(call, routines).flatMap((target) => target.parameters[at]?.name ?? []);
  });
  return parameters[0] ?? "";
}

export function findReads(file: string, routines: readonly Routine[]): Read[] {
  const reads: Read[] = [];
  const visited = new Set<Routine>();
  const spoken = new Set<Syntax>();
  let prompts: string[] = [];

  function say(strings: readonly Syntax[]): void {
    for (const string of strings.filter((node) => !spoken.has(node))) {
      spoken.add(string);
      const call = ancestors(string).flatMap((above) => invocationOf(above) ?? [])[0];
      if (!/^(split|scanf\w*|initgraph|strip|replace)$/.test(call?.name ?? "")) prompts.push(stringValue(string));
    }
  }

  /** A helper such as `ask(prompt)` reads one value for its caller, who names it. */
  function askerRead(routine: Routine): Syntax | undefined {
    const own = routine.nodes.filter((node) => layoutOf(node, routine));
    const returns = routine.nodes.some(({ type }) => type === "return_statement");
    return own.length === 1 && returns && routine.parameters.length > 0 && routine.nodes.length < 150
      ? own[0]
      : undefined;
  }

  function visit(routine: Routine, guards: readonly string[], via: readonly Syntax[]): void {
    // Only a routine that has read before is worth following again, from another call.
    const again = via.length < 5 && reads.some((read) => read.routine === routine);
    if (visited.has(routine) && !(again && via.length > 0 && !routine.nodes.some((node) => via.includes(node)))) return;
    visited.add(routine);
    for (const node of routine.nodes) spoken.delete(node);
    for (const node of routine.nodes) {
      if (reads.length >= MAX_READS) return;
      const call = invocationOf(node);
      const called = call ? targets(call, routines) : [];
      const inner = called[0] && askerRead(called[0]);
      const layout = layoutOf(node, routine, inner && called[0] && layoutOf(inner, called[0]));
      if (isString(node)) say([node]);
      if (!layout) {
        for (const next of called) visit(next, [...guards, ...guardsOf(node)], [...via, node]);
        continue;
      }
      for (const asker of called) visited.add(asker);
      say(stringsIn(node));
      const times = repeatsOf(node);
      for (let time = 0; time < times; time++) {
        const names = layout.names.map((name) => (times > 1 ? `${name.replace(/\[\w+\]/, "")} ${time}` : name));
        const passedAs = names.map((name) => parameterFor(name, routine, routines));
        reads.push({ ...layout, names, passedAs, via, prompts, guards: [...guards, ...guardsOf(node)], routine });
      }
      prompts = [];
    }
  }

  // Callbacks run after the code that hands them over.
  const waiting = new Set(starts(file, routines));
  for (const routine of waiting) {
    visit(routine, [], []);
    for (const next of callees(routine, routines)) waiting.add(next);
  }
  return reads;
}

import type { Place } from "../../../model/errors.ts";
import type { About } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import { bareCode, headings } from "../bare-code.ts";
import { isRecursive, outline, type Routine, reach, starts } from "../outline.ts";
import { isLoop } from "../tree.ts";
import { type Offence, ROOT_OR_TRIG, realArithmetic, rootsAndTrig } from "./real-arithmetic.ts";

type Rule = "integer-only" | "no-roots-or-trig" | "recursion";

export interface Breach {
  readonly rule: Rule;
  readonly message: string;
  readonly place?: Place;
}

const ROOT = new RegExp(`\\b${ROOT_OR_TRIG}\\b|(\\*\\*|\\bpow).{0,200}(\\.5|/)`);
const ALIAS = new RegExp(`\\b${ROOT_OR_TRIG}(?: as |: ?)(\\w+)|\\b(\\w+) ?= ?\\w+\\.${ROOT_OR_TRIG}\\b(?! ?\\()`, "g");

/** `false` only when the text alone shows that the rule is kept. */
function mayBreak(rule: Rule, { sources, functionName }: About): boolean {
  if (rule === "recursion") {
    const own = sources.flatMap(headings).filter(({ name }) => name === functionName);
    const selfCall = new RegExp(`^[ \\t]+(return |yield\\*? (from )?)?${functionName?.replace(/\W/g, ".")} ?\\(`, "m");
    // The body ends where the next line starts at the margin.
    return !own.some(({ body, outermost }) => outermost && selfCall.test(body.split(/\n(?=\S)/)[0] ?? ""));
  }
  return sources.some((source) => {
    const code = bareCode(source);
    if (ROOT.test(code)) return true;
    const typed = familyOf(source.path) === "c" || familyOf(source.path) === "java";
    return rule === "integer-only" && (typed ? /\d\.|\.\d|float|double/ : /\.\d|(?<!\/)\/(?!\/)/).test(code);
  });
}

/** The graded function and what it calls. In a whole program, the method is in the routines that loop or recurse. */
function gradedCode({ sources, functionName }: About, routines: readonly Routine[]): Routine[] {
  const named = routines.filter(({ name }) => name === functionName);
  if (named.length > 0) return reach(named, routines);
  const running = reach(starts(sources[0]?.path ?? "", routines), routines);
  const working = running.filter((routine) => routine.nodes.some(isLoop) || isRecursive(routine, routines));
  return reach(working, routines);
}

function breachOf(rule: Rule, about: About, routines: readonly Routine[]): Breach | undefined {
  const graded = gradedCode(about, routines);
  if (rule === "recursion") {
    const [first] = graded;
    if (!first || graded.some((routine) => isRecursive(routine, routines))) return undefined;
    const message = `The exercise asks for recursion, but ${about.functionName ?? "the program"} uses none.`;
    return { rule, message, place: { file: first.file, line: first.line } };
  }
  const aliases = about.sources.flatMap((source) =>
    [...bareCode(source).matchAll(ALIAS)].map(([, after, before]) => after ?? before ?? ""),
  );
  const globals = (file: string): Routine["nodes"] => routines.find((top) => top.file === file)?.nodes ?? [];
  const offences = (routine: Routine): Offence[] => [
    ...(rule === "integer-only" ? realArithmetic(routine, globals(routine.file)) : []),
    ...rootsAndTrig(routine, aliases),
  ];
  const demand = rule === "integer-only" ? "integer arithmetic only" : "no square roots or trigonometry";
  for (const routine of graded) {
    const [first] = offences(routine).sort((one, other) => one.node.line - other.node.line);
    if (!first) continue;
    const { line } = first.node;
    const message = `The exercise asks for ${demand}, but line ${line} ${first.deed}.`;
    return { rule, message, place: { file: routine.file, line } };
  }
  return undefined;
}

/** The first breach of each rule that the graded code breaks. */
export async function findBreaches(about: About, rules: readonly Rule[]): Promise<Breach[]> {
  const doubtful = rules.filter((rule) => mayBreak(rule, about));
  if (doubtful.length === 0) return [];
  const routines = await outline(about.sources);
  return doubtful.flatMap((rule) => breachOf(rule, about, routines) ?? []);
}

/** Finds the places where a routine takes a root, a sine or the like. */
import type { Source } from "../../../model/program.ts";
import { bareCode } from "../bare-code.ts";
import { invocationOf } from "../invocation.ts";
import type { Syntax } from "../parse.ts";
import type { Routine } from "../routine.ts";
import { field, operatorOf } from "../tree.ts";
import type { Offence } from "./offence.ts";
import { isInSetUp } from "./set-up.ts";

const ROOTS = ["sqrt", "isqrt", "cbrt", "hypot"];
const TRIG = ["sin", "cos", "tan"].flatMap((name) => [`${name}2?`, `a${name}2?`, `arc${name}2?`]);
/** A pattern for any of them. C adds an f or an l for its other sizes of number. */
const BANNED = `(?:${[...ROOTS, ...TRIG].join("|")})[fl]?`;

const BANNED_NAME = new RegExp(`^${BANNED}$`);
const BANNED_WORD = new RegExp(`\\b${BANNED}\\b`);

/** `from math import cos as c`, `const { cos: c } = Math`. */
const RENAMED = `\\b${BANNED}(?: as |: ?)(?<renamed>\\w+)`;
/** `c = math.cos`, which does not call it. */
const STORED = `\\b(?<stored>\\w+) ?= ?\\w+\\.${BANNED}\\b(?! ?\\()`;
const ALIAS = new RegExp(`${RENAMED}|${STORED}`, "g");

/** A power with a half or a division soon after it. */
const MAYBE_HALF_POWER = /(\*\*|\bpow).{0,200}(\.5|\/)/;
const DECIMAL_HALF = /^\(?0?\.50*f?\)?$/;
const ONE_OVER_TWO = /^\(?1(\.0?)? ?\/ ?2(\.0?)?\)?$/;

/** `false` when the text alone shows that there are none. */
export function mayHaveRootsOrTrig(source: Source): boolean {
  const code = bareCode(source);
  return BANNED_WORD.test(code) || MAYBE_HALF_POWER.test(code);
}

/** The other names that a file gives to the banned functions. */
export function aliasesIn(source: Source): string[] {
  const matches = [...bareCode(source).matchAll(ALIAS)];
  return matches.flatMap(({ groups }) => groups?.renamed ?? groups?.stored ?? []);
}

function exponentOf(node: Syntax): Syntax | undefined {
  const call = invocationOf(node);
  if (call?.name.startsWith("pow")) return call.args[1];
  return operatorOf(node) === "**" ? field(node, "right") : undefined;
}

/** `d ** 0.5`, `pow(d, 1.0 / 2)`. */
function isHalfPower(node: Syntax): boolean {
  const exponent = exponentOf(node)?.text ?? "";
  return DECIMAL_HALF.test(exponent) || ONE_OVER_TWO.test(exponent);
}

export function rootsAndTrig({ nodes, calls }: Routine, aliases: readonly string[]): Offence[] {
  const bannedCalls = calls.filter(({ name }) => BANNED_NAME.test(name) || aliases.includes(name));
  const offences = [
    ...bannedCalls.map(({ node, name }) => ({ node, deed: `calls ${name}` })),
    ...nodes.filter(isHalfPower).map((node) => ({ node, deed: "takes a square root" })),
  ];
  return offences.filter(({ node }) => !isInSetUp(node));
}

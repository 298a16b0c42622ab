/** Habit: writing the algorithm inside another function, in Python or a script. A copy of it is put where it can be called. */
import type { Request } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import { assignmentsAmong } from "../../syntax/assignment.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Routine, routinesAround } from "../../syntax/routine.ts";
import { isName, namesIn } from "../../syntax/tree.ts";
import type { ParsedProgram } from "../parsed-program.ts";
import type { Handler } from "../program/text-boxes.ts";
import { variableWritesIn } from "../program/variable-writes.ts";
import { mentionsIn } from "../variables/mentions.ts";
import { isConstructor } from "./candidates.ts";
import { rankFunctions, rivalOf } from "./ranking.ts";

const COPIED = "It is inside another function, so a copy of it was run by itself.";

const definitionOf = ({ nodes }: Routine): Syntax => nodes[0]?.parent as Syntax;

function copyOf(routine: Routine, text: string): string {
  const definition = definitionOf(routine);
  if (familyOf(routine.file) !== "python") return `var ${routine.name} = ${definition.text};`;
  const margin = text.slice(text.lastIndexOf("\n", definition.start) + 1, definition.start);
  return definition.text.replaceAll(`\n${margin}`, "\n");
}

/** The code of a nested function and of all that it needs from around it, each after what it needs in turn. */
function liftedCode(graded: Routine, routines: readonly Routine[], text: string): string[] | undefined {
  const around = routinesAround(graded, routines);
  const siblings = routines.filter((other) => around.some((outer) => routinesAround(other, routines)[0] === outer));
  const writes = variableWritesIn(around);
  const [seen, code] = [new Set<string>(), [] as string[]];

  function lift(name: string): boolean {
    if (seen.has(name)) return true;
    seen.add(name);
    const sibling = name === graded.name ? graded : siblings.find((other) => other.name === name);
    if (sibling) {
      const own = mentionsIn(sibling).flatMap(({ root, isLocal }) => (isLocal ? root : []));
      const names = sibling.nodes.filter(isName).map((node) => node.text);
      const isLifted = names.every((each) => own.includes(each) || lift(each));
      return isLifted && code.push(copyOf(sibling, text)) > 0;
    }
    const [write, second] = writes.filter((each) => each.name === name);
    if (!write) return true;
    const isPlain = assignmentsAmong(around.flatMap(({ nodes }) => nodes)).some(({ target }) => target.text === name);
    if (!isPlain) return true;
    if (second || !write.value || write.share !== undefined || !namesIn(write.value).every(lift)) return false;
    const isPython = familyOf(graded.file) === "python";
    return code.push(isPython ? `${name} = ${write.value.text}` : `var ${name} = ${write.value.text};`) > 0;
  }

  const sharesState = graded.nodes.some(({ type }) => type === "nonlocal_statement");
  return !sharesState && lift(graded.name) ? code : undefined;
}

/** Only a function that is named for the job, and has no rival, is taken. */
export function throughNested({ file, sources, routines }: ParsedProgram, request: Request): Handler | undefined {
  const isDynamic = familyOf(file) === "python" || familyOf(file) === "script";
  const nested = routines.filter((routine) => routine.hidden && !isConstructor(routine));
  if (!isDynamic || nested.length === 0 || request.signature.draws !== "pixels") return undefined;
  const opened = routines.map((one) => (nested.includes(one) ? { ...one, hidden: false, owner: undefined } : one));
  const ranked = rankFunctions(opened, request);
  const [best] = ranked;
  if (!best?.doesWork || best.score <= 0 || routines.includes(best.routine) || rivalOf(ranked, request))
    return undefined;

  const home = sources.find(({ path }) => path === best.routine.file);
  const code = home && liftedCode(best.routine, opened, home.text);
  if (!code) return undefined;
  const notes = [...best.way.notes, COPIED];
  return {
    sources: sources.map((source) =>
      source === home ? { ...home, text: [home.text, ...code, ""].join("\n\n") } : source,
    ),
    callable: { ...best, way: { ...best.way, standard: false, isTentative: true, isExcerpt: true, notes } },
  };
}

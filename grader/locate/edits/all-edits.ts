/** Every edit worth trying in some routines. */
import { invocationOf } from "../../submission/syntax/invocation.ts";
import type { Syntax } from "../../submission/syntax/parse.ts";
import type { Routine } from "../../submission/syntax/routine.ts";
import { isString, selfAndAncestors } from "../../submission/syntax/tree.ts";
import { type Change, EDIT_KINDS, type Edit } from "../edit.ts";
import { scopeOf } from "../scope.ts";
import { angleEdits } from "./angles.ts";
import { bitwiseEdits } from "./bitwise.ts";
import { realEdits } from "./reals.ts";
import { sortingEdits } from "./sorting.ts";
import { statementEdits } from "./statements.ts";
import { termsEdits } from "./terms.ts";
import { tokenEdits } from "./tokens.ts";

const EDITORS = [tokenEdits, bitwiseEdits, sortingEdits, angleEdits, termsEdits, realEdits, statementEdits];

/** Calls about the window, colours, pauses and input, where no edit would mend an algorithm. */
const BESIDE_THE_POINT =
  /^(gl(?!Vertex)|init|set_?(bk)?colou?r|outtext|delay|sleep$|scanf|input$|getch|closegraph|cleardevice|set_mode|title|[xy]label|show$|grid$|figure$)/i;
/** Where a constant must stay one. */
const FIXED =
  /^(array_declarator|switch_label|template_argument_list|preproc_|import_|case_clause|dimensions|type_annotation)/;

/** The 15 of `putpixel(x, y, 15)`. */
function isColour(node: Syntax): boolean {
  const { name = "", args = [] } = invocationOf(node.parent?.parent ?? node) ?? {};
  return /pixel/i.test(name) && args.length === 3 && args[2] === node && /^\d/.test(node.text);
}

function isBesideThePoint(node: Syntax): boolean {
  return (
    isColour(node) ||
    selfAndAncestors(node).some((one) => {
      const call = invocationOf(one.type === "expression_statement" ? (one.children[0] ?? one) : one);
      const isCase = one.field === "value" && /case/.test(one.parent?.type ?? "");
      const isText = isString(one) && !one.children.some(({ type }) => /interpolation|substitution/.test(type));
      return (
        isText ||
        isCase ||
        FIXED.test(one.type) ||
        BESIDE_THE_POINT.test(call?.name ?? "") ||
        /^(std::)?cin\b/.test(one.text)
      );
    })
  );
}

function changesIn(routine: Routine, routines: readonly Routine[]): Change[] {
  const scope = scopeOf(routine, routines);
  const proposals = routine.nodes.flatMap((node) => {
    const own = EDITORS.flatMap((edits) => edits(node, scope));
    return own.length > 0 && isBesideThePoint(node) ? [] : own;
  });
  return proposals.map((proposal) => ({ ...proposal, file: routine.file }));
}

/** Two changes cannot both rewrite one piece of text. */
function overlap(one: Change, other: Change): boolean {
  const replaced = ({ splices }: Change): Syntax[] =>
    splices.flatMap(({ node, place, text }) => (place === "instead" && !/^(double|long long)$/.test(text) ? node : []));
  return replaced(one).some((a) =>
    replaced(other).some((b) => selfAndAncestors(a).includes(b) || selfAndAncestors(b).includes(a)),
  );
}

function alikeTogether(changes: readonly Change[]): Edit[] {
  const groups = new Map<string, [Change, ...Change[]]>();
  for (const change of changes) {
    const key = `${change.kind} ${change.likeness}`;
    const group = change.likeness === undefined ? undefined : groups.get(key);
    if (!group) groups.set(key, [change]);
    else if (!group.some((other) => overlap(change, other))) group.push(change);
  }
  return [...groups.values()].filter(({ length }) => length > 1);
}

/** The plainest come first. */
export function editsIn(graded: readonly Routine[], routines: readonly Routine[]): Edit[] {
  const changes = graded.flatMap((routine) => changesIn(routine, routines));
  const edits = [...changes.map((change): Edit => [change]), ...alikeTogether(changes)];
  return edits.sort(([one], [other]) => EDIT_KINDS.indexOf(one.kind) - EDIT_KINDS.indexOf(other.kind));
}

/** Finds the places where a routine leaves whole numbers, or takes a root or a sine. */
import { familyOf } from "../../../model/source-files.ts";
import type { Routine } from "../outline.ts";
import type { Syntax } from "../parse.ts";
import { ancestors, assignmentOf, field, invocationOf, isName, namesIn } from "../tree.ts";

export interface Offence {
  readonly node: Syntax;
  /** Completes "This line …". */
  readonly deed: string;
}

export const ROOT_OR_TRIG = "(?:i?sqrt|cbrt|hypot|(?:a|arc)?(?:sin|cos|tan)2?)[fl]?";

const SET_UP =
  /^(gl(?!Vertex)|glu)|colou?r|sleep|delay|pause|wait|print|^log$|input|text|title|label|window|size$|width$|lim$|^(init|set_?up|grid|figure|subplots|stroke|fill|background|rgba?|speed|tick|set_aspect|translate|scale)/i;
const WINDOW = /width|height|getmax|screen|window|^(w|h|max_?[xy]|[xy]_?max|scale|\d{3,}(\.\d*)?f?)$/i;
const FIRST_VALUE = /^[(\s]*(\((float|double)\))?[(\s]*(5(\.0*)?f?\)?\s*\/\s*4(\.0*)?f?|1\.25f?)[)\s]*-[\s\w.()]+$/;

/** Opening windows, choosing colours, printing and pausing are no part of the method. */
function isSetUp(node: Syntax): boolean {
  return ancestors(node).some((above) => {
    const call = invocationOf(above);
    const target = assignmentOf(above)?.target.text ?? "";
    return (call !== undefined && SET_UP.test(call.name)) || /colou?r|delay|^(red|green|blue)\b/i.test(target);
  });
}

const operatorOf = (node: Syntax): string | undefined => field(node, "operator")?.text;

function isHalfPower(node: Syntax): boolean {
  const call = invocationOf(node);
  const power = /^pow/.test(call?.name ?? "") ? call?.args[1] : operatorOf(node) === "**" && field(node, "right");
  return !!power && /^\(?(0?\.50*f?|1(\.0?)? ?\/ ?2(\.0?)?)\)?$/.test(power.text);
}

/** `aliases` are other names that the file gives to such functions. */
export function rootsAndTrig({ nodes, calls }: Routine, aliases: readonly string[]): Offence[] {
  const banned = new RegExp(`^(${[ROOT_OR_TRIG, ...aliases].join("|")})$`);
  return [
    ...calls.filter(({ name }) => banned.test(name)).map(({ node, name }) => ({ node, deed: `calls ${name}` })),
    ...nodes.filter(isHalfPower).map((node) => ({ node, deed: "takes a square root" })),
  ].filter(({ node }) => !isSetUp(node));
}

/** `Math.floor(a / b)` and `(a / b) | 0` are how JavaScript writes a whole division. */
function isCutAtOnce(node: Syntax): boolean {
  const user = ancestors(node).find(({ type }) => !/^(parenthesized_expression|argument_list|arguments)$/.test(type));
  return (
    !!user && (/^(floor|trunc|int)$/.test(invocationOf(user)?.name ?? "") || /^[|~]$/.test(operatorOf(user) ?? ""))
  );
}

/** Placing a pixel in the window, as in `WIDTH / 2` or `x / 250.0`. */
function fitsWindow(node: Syntax): boolean {
  return [node, ...ancestors(node).slice(0, 4)].some(
    (above) =>
      operatorOf(above) === "/" &&
      (WINDOW.test(field(above, "right")?.text ?? "") || WINDOW.test(field(above, "left")?.text ?? "")),
  );
}

function realDeed(node: Syntax, dividesReals: boolean): string | undefined {
  const isNumber = /^(number|number_literal|float|decimal_floating_point_literal)$/.test(node.type) && node.named;
  if (isNumber && /\.\d*[1-9]/.test(node.text)) return `uses the fraction ${node.text}`;
  if (dividesReals && /^\/=?$/.test(operatorOf(node) ?? "") && !isCutAtOnce(node)) {
    return "divides with /, which gives a fraction";
  }
  if (operatorOf(node) === "/" && /\b(float|double)\b|\d\./.test(node.text)) return "divides real numbers";
  return undefined;
}

/** The variables that some declarations make `float` or `double`. */
function realVariables(nodes: readonly Syntax[]): Syntax[] {
  return nodes
    .filter(
      (node) => /declaration$/.test(node.type) && /^(GL|long )?(float|double)$/.test(field(node, "type")?.text ?? ""),
    )
    .flatMap(({ children }) => children.filter((child) => child.field === "declarator"))
    .map((declarator) => assignmentOf(declarator)?.target ?? field(declarator, "name") ?? declarator)
    .filter(isName);
}

/** `globals` is the code outside any function. */
export function realArithmetic(routine: Routine, globals: readonly Syntax[]): Offence[] {
  const family = familyOf(routine.file);
  const assignments = routine.nodes.flatMap((node) => assignmentOf(node) ?? []);
  const firsts = assignments.filter(({ value }) => FIRST_VALUE.test(value.text));
  const placed = assignments.filter(({ value }) => fitsWindow(value));
  const excused = new Set([...firsts, ...placed].flatMap(({ target }) => namesIn(target)));
  const computed = new Set(assignments.flatMap(({ target }) => namesIn(target)));
  const isFirst = (node: Syntax): boolean => firsts.some(({ value }) => ancestors(node).includes(value));
  const operations = routine.nodes.flatMap((node) => {
    const deed = realDeed(node, family === "python" || family === "script");
    return deed && !isFirst(node) && !fitsWindow(node) ? [{ node, deed }] : [];
  });
  const variables = realVariables([...routine.nodes, ...globals])
    .filter(({ text }) => computed.has(text) && !excused.has(text))
    .map((node) => ({ node, deed: `makes ${node.text} a floating-point variable` }));
  return [...operations, ...variables].filter(({ node }) => !isSetUp(node));
}

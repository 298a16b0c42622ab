/** Opening windows, choosing colours, printing and pausing are no part of the method, so no rule applies to them. */
import { matchesAny, type Words } from "../../../model/habits.ts";
import { assignmentOf } from "../assignment.ts";
import { invocationOf } from "../invocation.ts";
import type { Syntax } from "../parse.ts";
import { ancestors } from "../tree.ts";

/** All of OpenGL but the call that plots. */
const OPENGL: Words = [/^gl(?!Vertex)/i];
const COLOURING: Words = [/colou?r/i, /^stroke/i, /^fill/i, /^background/i, /^rgb/i];
const PAUSING: Words = [/sleep/i, /delay/i, /pause/i, /wait/i, /^speed/i, /^tick/i];
const TALKING: Words = [/print/i, /^log$/i, /input/i, /text/i, /title/i, /label/i];
const OPENING: Words = [/window/i, /^init/i, /^set_?up/i, /^grid/i, /^figure/i, /^subplots/i];
const SIZING: Words = [/size$/i, /width$/i, /lim$/i, /^set_aspect/i, /^translate/i, /^scale/i];
const SET_UP_CALLS: Words = [...OPENGL, ...COLOURING, ...PAUSING, ...TALKING, ...OPENING, ...SIZING];

const SET_UP_VARIABLES: Words = [/colou?r/i, /delay/i, /^red\b/i, /^green\b/i, /^blue\b/i];

/** `glColor3f(0.5, 0, 0)`, `time.sleep(0.1)`. */
function isSetUpCall(node: Syntax): boolean {
  const call = invocationOf(node);
  return call !== undefined && matchesAny(SET_UP_CALLS, call.name);
}

/** `delay = 0.1`, `red = i / 255`. */
function isSetUpAssignment(node: Syntax): boolean {
  const assignment = assignmentOf(node);
  return assignment !== undefined && matchesAny(SET_UP_VARIABLES, assignment.target.text);
}

export function isInSetUp(node: Syntax): boolean {
  return ancestors(node).some((above) => isSetUpCall(above) || isSetUpAssignment(above));
}

/** Which routines call which. It goes by names alone, so a call can mean several routines. */
import type { Invocation } from "./invocation.ts";
import { type Routine, TOP_LEVEL } from "./routine.ts";

/** Objects whose methods are a library's: `g.drawLine` is not the student's own `drawLine`. */
const LIBRARY_OBJECTS = ["g", "g2", "g2d", "gl", "ctx", "context", "Math", "math", "np", "plt", "pygame.draw", "super"];

/** Where a whole program starts, in the order that they run. Frameworks call those from `init` on themselves. */
const STARTING_NAMES = [TOP_LEVEL, "main", "WinMain", "init", "setup", "draw", "paint", "paintComponent"];

/** Whether a call can mean a routine: by its name, or by that of the class that it constructs. */
export function canMean({ name, callee }: Invocation, routine: Routine): boolean {
  const constructs = routine.owner === name && routine.hidden;
  if (routine.name === TOP_LEVEL || !(routine.name === name || constructs)) return false;
  return !LIBRARY_OBJECTS.some((object) => callee.startsWith(`${object}.`));
}

/** The routines that a call can mean. */
export function targetsOf(call: Invocation, routines: readonly Routine[]): Routine[] {
  return routines.filter((routine) => canMean(call, routine));
}

/** The calls that one routine makes of another. A routine's calls of itself do not count. */
export function callsBetween(caller: Routine, called: Routine): Invocation[] {
  return caller === called ? [] : caller.calls.filter((call) => canMean(call, called));
}

/** The routines that are handed over to be called back, as in `glutDisplayFunc(&display)` or `after(10, self.step)`. */
function callbacksOf(routine: Routine, routines: readonly Routine[]): Routine[] {
  const passed = routine.calls.flatMap(({ args }) => args);
  const names = new Set(passed.map(({ text }) => text.replace(/^(&|\w+\.)/, "")));
  return routines.filter(({ name }) => names.has(name));
}

/** What a routine calls, or hands to something else to call. */
export function calleesOf(routine: Routine, routines: readonly Routine[]): Routine[] {
  const called = routine.calls.flatMap((call) => targetsOf(call, routines));
  return [...new Set([...called, ...callbacksOf(routine, routines)])];
}

/** Some routines and all that they call, directly or not. */
export function reachableFrom(first: readonly Routine[], routines: readonly Routine[]): Routine[] {
  const reached = new Set(first);
  // A set's loop also visits what is added on the way.
  for (const routine of reached) {
    for (const next of calleesOf(routine, routines)) reached.add(next);
  }
  return [...reached];
}

export function isRecursive(routine: Routine, routines: readonly Routine[]): boolean {
  return reachableFrom(calleesOf(routine, routines), routines).includes(routine);
}

/** The routines that run when a file is run as a whole program. */
export function startingPoints(file: string, routines: readonly Routine[]): Routine[] {
  const inFile = routines.filter((routine) => routine.file === file);
  return STARTING_NAMES.flatMap((name) => inFile.filter((routine) => routine.name === name));
}

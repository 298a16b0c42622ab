/** GLUT's keys, menus and buttons. A timer calls the program's handler, once any clicks have been made. */
import { familyOf } from "../../../model/source-files.ts";
import { assignmentOf } from "../../syntax/assignment.ts";
import type { Invocation } from "../../syntax/invocation.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { branchOf, countsPresses, type Event, isKey, RIGHT_CLICK } from "./event.ts";

interface Handled extends Pick<Event, "about" | "deed"> {
  readonly call: string;
  /** The function that hears it. */
  readonly handler?: string;
}

/** A program may show the original figure first, and then clip to each of four sides. */
const PRESSES = [2, 3, 4, 5];

const TRANSFORMS = /transl|rotat|scal[ei]|shear|reflect/i;

const handlerOf = (call: Invocation | undefined): string | undefined =>
  /^&?([\w.]+)$/.exec(call?.args[0]?.text ?? "")?.[1];

/** An entry belongs to the menu that was made last. */
function entriesAmong(calls: readonly Invocation[]): Handled[] {
  return calls.flatMap(({ name, args: [label, value] }, at) => {
    const menu =
      name === "glutAddMenuEntry" && handlerOf(calls.slice(0, at).findLast((call) => call.name === "glutCreateMenu"));
    if (!menu) return [];
    return {
      call: `${menu}(${value?.text}), glutPostRedisplay()`,
      about: `${menu} ${label?.text}`,
      deed: `${label?.text} was picked from its menu`,
    };
  });
}

function handledIn(routines: readonly Routine[]): Handled[] {
  const calls = routines.flatMap((routine) => routine.calls);
  const handler = (name: string): string | undefined => handlerOf(calls.find((call) => call.name === name));
  const [keyboard, special, mouse] = ["glutKeyboardFunc", "glutSpecialFunc", "glutMouseFunc"].map(handler);
  const nodesOf = (name?: string): readonly Syntax[] => routines.find((routine) => routine.name === name)?.nodes ?? [];
  const press = (name: string | undefined, key: Syntax): Handled => ({
    call: `${name}(${key.text.replace(/^b?/, key.type === "string" ? "b" : "")}, 0, 0)`,
    about: branchOf(key),
    deed: `The key ${key.text} was pressed`,
    handler: name,
  });
  const keys = nodesOf(keyboard).filter(isKey);
  const space = familyOf(routines[0]?.file ?? "") === "python" ? "b' '" : "' '";
  const hearsAnyKey = keys.length === 0 && nodesOf(keyboard).some((node) => assignmentOf(node));
  const anyKey = { call: `${keyboard}(${space}, 0, 0)`, about: "", deed: "A key was pressed", handler: keyboard };
  // C lets a handler leave out its parameters.
  const taken = routines.find(({ name }) => name === mouse)?.parameters.length === 0 ? 0 : 4;
  const click = (button: string): string =>
    ["DOWN", "UP"]
      .map((state) => `${mouse}(${[`GLUT_${button}_BUTTON`, `GLUT_${state}`, 1, 1].slice(0, taken)})`)
      .join(", ");
  const arrows = nodesOf(special).filter(({ text, children }) => children.length === 0 && text.startsWith("GLUT_KEY_"));
  const chosen = [
    ...(hearsAnyKey ? [anyKey] : keys.map((key) => press(keyboard, key))),
    ...arrows.map((key) => press(special, key)),
    ...entriesAmong(calls),
  ];
  // Each button may do a part of a transform. Any other code of a button's mostly takes the figure's corners.
  const aboutButton = (button: string): string => {
    const named = nodesOf(mouse).find(({ text }) => text === `GLUT_${button}_BUTTON`);
    const branch = named ? branchOf(named) : "";
    return TRANSFORMS.test(branch) ? branch : "";
  };
  const left = mouse
    ? [{ call: click("LEFT"), about: aboutButton("LEFT"), deed: "Its window was clicked", handler: mouse }]
    : [];
  if (!nodesOf(mouse).some(({ text }) => text === "GLUT_RIGHT_BUTTON")) return [...chosen, ...left];
  // The right button may close the figure, and leave the rest to a key.
  const afterRight = chosen.map(({ call, about, deed }) => ({
    call: `${click("RIGHT")}, ${call}`,
    about,
    deed: `${deed}, after a click with the right button`,
  }));
  return [...chosen, { call: click("RIGHT"), about: aboutButton("RIGHT"), deed: RIGHT_CLICK }, ...afterRight, ...left];
}

/** Milliseconds between presses, in which the program draws again. */
const PAUSE = 20;

/** `node` is the call of the main loop. */
function eventFor({ call, about, deed }: Handled, times: number, file: string, node: Syntax): Event {
  const isPython = familyOf(file) === "python";
  const handler = isPython ? `lambda _: (${call})` : "rg_trigger";
  const timers = Array.from({ length: times }, (_, at) => `glutTimerFunc(${1 + PAUSE * at}, ${handler}, 0)`);
  const text = isPython ? `(${timers}, ${node.text})` : `({ void rg_trigger(int); ${timers}; ${node.text}; })`;
  return {
    replacements: [{ file, node, text }],
    ending: isPython ? undefined : `\nvoid rg_trigger(int rg_value) { ${call}; }\n`,
    about,
    deed: times > 1 ? `${deed} ${times} times` : deed,
  };
}

export function glutEvents(routines: readonly Routine[]): Event[] {
  const host = routines.find(({ calls }) => calls.some(({ name }) => name === "glutMainLoop"));
  const loop = host?.calls.find(({ name }) => name === "glutMainLoop")?.node;
  if (!host || !loop) return [];
  return handledIn(routines).map((handled) => {
    const handler = routines.find(({ name }) => name === handled.handler);
    const presses = countsPresses(handler, routines) ? PRESSES : [];
    const repeats = presses.map((times) => eventFor(handled, times, host.file, loop));
    return { ...eventFor(handled, 1, host.file, loop), repeats };
  });
}

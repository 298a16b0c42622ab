/** Calls a function that takes the figure and all of the exercise's numbers. */
import type { FunctionEntry } from "../../../languages/language.ts";
import { matchesAny } from "../../../model/habits.ts";
import type { Box } from "../../../model/rough-figure.ts";
import { familyOf } from "../../../model/source-files.ts";
import { isStandardName } from "../../entry/names/standard-name.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { ParsedProgram } from "../../entry/parsed-program.ts";
import { reachableFrom } from "../../syntax/call-graph.ts";
import type { Formal } from "../../syntax/formal.ts";
import { rewritten } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import type { SceneRequest, SceneWay } from "../way.ts";
import { writtenWindow } from "./constants.ts";
import { type Binding, byNames, cornersInType, inOrder, windowsAsLists, withWindowAsList } from "./formals.ts";
import { ownLinesIn } from "./own-lines.ts";
import { inRadians, mayTakeRadians } from "./radians.ts";
import { numbersAskedFor } from "./slots.ts";

/** Each way of matching the formals to the input, with the window that the function keeps to itself if it takes none. */
function bindingsOf(
  formals: readonly Formal[],
  { file }: Routine,
  program: ParsedProgram,
  request: SceneRequest,
): (Binding & { window?: Box })[] {
  const whole = byNames(formals, numbersAskedFor(request), request);
  if (whole || !request.stage.window) return whole ? [whole] : [];
  const window = writtenWindow(program.routines, request);
  const besideWindow = window && byNames(formals, [], request);
  if (besideWindow) return [{ ...besideWindow, window }];
  const isUntyped = familyOf(file) === "python" || familyOf(file) === "script";
  return isUntyped
    ? windowsAsLists(program, request).flatMap((list) => withWindowAsList(formals, list, request) ?? [])
    : [];
}

function waysThrough(routine: Routine, program: ParsedProgram, request: SceneRequest): SceneWay[] {
  const { name, file, owner, line } = routine;
  const { signature, calling } = request;
  const unstated = routine.parameters.length - (calling.parameters?.length ?? 0);
  const formals = routine.parameters.map((formal, at) => ({
    ...formal,
    name: calling.parameters?.[at - unstated] ?? formal.name,
  }));
  const asAsked = isStandardName(name, signature) ? inOrder(formals, request) : undefined;
  const named = bindingsOf(formals, routine, program, request);
  const bindings: ReturnType<typeof bindingsOf> = named.length === 0 && asAsked ? [{ values: asAsked }] : named;
  const takesEndsByReference =
    formals.filter(({ type }) => /[*&]/.test(type ?? "")).length >= (signature.takesPoints ? 2 : 4);

  const ownLines = ownLinesIn(reachableFrom([routine], program.routines).slice(1), program.routines, request);

  const doubt = mayTakeRadians(routine, program, request)
    ? `${name} may take its angle in radians, where the exercise gives degrees.`
    : undefined;
  // The exercise's own function must take what the exercise says.
  const converted: typeof bindings = (doubt && !asAsked ? bindings : []).map((binding) => ({
    ...binding,
    values: binding.values.map((value) => inRadians(value, routine, request)),
  }));

  return [...converted, ...bindings].flatMap((binding) => {
    const { values, vertices, window } = binding;
    const isInRadians = converted.includes(binding);
    const standard =
      asAsked !== undefined && JSON.stringify(values.slice(0, asAsked.length)) === JSON.stringify(asAsked);
    const parameters = values.map((value, at) => ({ value, type: formals[at]?.type }));
    const entry: FunctionEntry = { kind: "function", file, name, owner, parameters, cornersIn: "result" };
    const heading = `${name}(${routine.parameters.map((formal) => formal.name).join(", ")})`;
    const notes = [
      ...(standard ? [] : [`Called ${heading}, the function on line ${line} of ${file}.`]),
      ...(isInRadians ? ["It was given its angle in radians."] : []),
      ...ownLines.notes,
    ];
    const way: SceneWay = {
      entry,
      sources: rewritten(program.sources, ownLines.replacements),
      ownLines: ownLines.lines,
      standard,
      vertices: vertices ?? (request.stage.vertices ? undefined : cornersInType(formals, values)),
      hasOwnWindow: !!window,
      window,
      ...(isInRadians ? { guess: doubt } : { doubt }),
      notes,
    };
    const mayChangeArguments =
      values.some(({ kind }) => kind === "points") ||
      (takesEndsByReference && values.every(({ kind }) => kind === "input" || kind === "literal"));
    if (!mayChangeArguments || signature.draws !== "outline") return [way];
    const note = `The answer was read from what ${name} left in its arguments.`;
    return [way, { ...way, entry: { ...entry, cornersIn: "arguments" as const }, notes: [...notes, note] }];
  });
}

/** Through each function that is named for the exercise, the likeliest first. Of two with one name, the later stands. */
export function functionWays(program: ParsedProgram, request: SceneRequest): SceneWay[] {
  const { calling, signature, shapeWords, methodWords } = request;
  const isMeant = ({ name }: Routine): boolean => {
    if (calling.function) return name === calling.function;
    const words = wordsOf(name);
    const isOtherMethod = methodWords && !matchesAny(methodWords.own, words) && matchesAny(methodWords.others, words);
    return (
      isStandardName(name, signature) ||
      ((matchesAny(shapeWords.own, words) || (!!request.stage.window && /clip/.test(words))) && !isOtherMethod)
    );
  };
  const meant = program.routines.filter((routine) => !routine.hidden && isMeant(routine)).reverse();
  // Of `shear_horizontal` and `shear_vertical`, only one is for this exercise.
  const { wanted = [], unwanted = [] } = request.stage.choices ?? {};
  const isWanted = ({ name }: Routine): boolean => matchesAny(wanted, wordsOf(name));
  const isOtherVariant = (routine: Routine): boolean =>
    !isWanted(routine) && matchesAny(unwanted, wordsOf(routine.name)) && meant.some(isWanted);
  return meant
    .filter((routine) => !isOtherVariant(routine))
    .flatMap((routine) => waysThrough(routine, program, request))
    .sort((a, b) => Number(b.standard) - Number(a.standard));
}

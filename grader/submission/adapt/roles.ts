/** Reads and changes the numbers of a call by their roles, so that no shape's parameters need be known. */
import type { Point } from "../../../reference/types.ts";
import type { Args } from "../../model/habits.ts";
import type { Parameter, Signature } from "../../model/signature.ts";
import type { Way } from "../entry/way.ts";

type Role = Parameter["role"];

function placeOf({ parameters }: Signature, role: Role): number {
  return parameters.findIndex((parameter) => parameter.role === role);
}

/** The first number that has the role, or 0 if none has. */
export function argumentFor(signature: Signature, args: Args, role: Role): number {
  return args[placeOf(signature, role)] ?? 0;
}

/** Sets every number that has the role. */
export function withArgument({ parameters }: Signature, args: Args, role: Role, value: number): Args {
  return args.map((old, at) => (parameters[at]?.role === role ? value : old));
}

/** The first point that a call gives, which is the figure's centre or its start. */
export function positionOf(signature: Signature, args: Args): Point {
  return [argumentFor(signature, args, "x"), argumentFor(signature, args, "y")];
}

/** The numbers that ask for the same figure in another place. */
export function movedBy({ parameters }: Signature, args: Args, [dx, dy]: Point): Args {
  const moves: Partial<Record<Role, number>> = { x: dx, y: dy };
  return parameters.map(({ role }, at) => (args[at] ?? 0) + (moves[role] ?? 0));
}

/** The program takes no direction, so it draws along the x axis and its drawing must be turned. */
export function takesNoAngle({ missing }: Way, { parameters }: Signature): boolean {
  return parameters.some(({ name, role, optional }) => role === "angle" && optional && missing.includes(name));
}

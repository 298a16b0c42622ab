/** Habit: giving a circle or an ellipse by two points, as a mouse does. The function's own arithmetic shows which two. */
import type { Args, OtherForm } from "../../../model/habits.ts";
import type { Request } from "../../../model/program.ts";
import { whole } from "../../../model/signature.ts";
import type { Routine } from "../../syntax/routine.ts";
import { isLoop } from "../../syntax/tree.ts";
import { affinity } from "../names/affinity.ts";

const TWO_POINTS = whole({ x0: "x", y0: "y", x1: "x", y1: "y" });

const HALVES = /\/\/? ?2(\.0?f?)?(?![\d.])|>> ?1\b|\* ?0?\.5(?!\d)/;
const MEASURES = /sqrt|hypot|dist|length\(|norm\b|\*\* ?0?\.5/i;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

type Reading = Omit<OtherForm, "signature">;

const BOX: Reading = {
  description: "two opposite corners of the figure's box",
  argsFor: ([x = 0, y = 0, a = 0, b = a]) => [x - a, y - b, x + a, y + b],
};
const DIAMETER: Reading = {
  description: "the two ends of a diameter",
  argsFor: ([x = 0, y = 0, r = 0]) => [x - r, y, x + r, y],
};
const CENTRE_AND_CORNER: Reading = {
  description: "the centre and a corner of the figure's box",
  argsFor: ([x = 0, y = 0, a = 0, b = 0]) => [x, y, x + a, y + b],
};
const CENTRE_AND_RIM: Reading = {
  description: "the centre and a point of the circle, which is to its right, its left, above it or below it by turns",
  argsFor([x = 0, y = 0, r = 0]): Args {
    const [right, up] = DIRECTIONS[Math.abs(x + y + r) % DIRECTIONS.length] ?? DIRECTIONS[0];
    return [x, y, x + right * r, y + up * r];
  },
};

function readingOf(preamble: string, isCircle: boolean): Reading | undefined {
  const isMeasured = isCircle && MEASURES.test(preamble);
  if (HALVES.test(preamble.replace(/\*\* ?0?\.5/g, ""))) return isMeasured ? DIAMETER : BOX;
  if (!isCircle) return CENTRE_AND_CORNER;
  return isMeasured ? CENTRE_AND_RIM : undefined;
}

/** For a function that is named for the shape, and walks it itself. */
export function twoPointForm({ name, nodes }: Routine, request: Request): OtherForm | undefined {
  const { signature } = request;
  const roles = signature.parameters.map(({ role }) => role).join();
  const isRound = signature.draws === "pixels" && /^x,y,length(,length)?$/.test(roles);
  const walk = nodes.find(isLoop);
  if (!isRound || !walk || request.calling.parameters || affinity(name, request).shape !== "asked") return undefined;
  const preamble = nodes.filter(({ start, children }) => start < walk.start && children.length === 0);
  const reading = readingOf(preamble.map(({ text }) => text).join(""), signature.parameters.length === 3);
  return reading && { ...reading, signature: { ...signature, parameters: TWO_POINTS } };
}

import { real, whole } from "../../model/signature.ts";
import type { Circle } from "../circle/shape.ts";
import { CENTRE, CENTRE_RANGES, flipAboutCentre, ORIGIN, randomCentre } from "../curve/centres.ts";
import {
  ELLIPSE_PARAMETERS,
  type Ellipse,
  HALF_AXES,
  randomEllipse,
  smallEllipses,
  specialEllipses,
} from "../ellipse/shape.ts";
import { pickIn, pickSize, rangeOf } from "../inputs.ts";
import type { Shape } from "../shape.ts";
import { ARC_HABITS, UPPER_ARC_HABITS } from "./habits.ts";

export type Arc = Ellipse & Readonly<Record<"start" | "end", number>>;
export type UpperArc = Circle & Readonly<Record<"xStart" | "xEnd", number>>;

const SPANS = [
  { start: 0, end: 90 },
  { start: 90, end: 180 },
  { start: 45, end: 270 },
  { start: 180, end: 360 },
];

export const arc: Shape<Arc> = {
  ...HALF_AXES,
  signature: {
    name: "drawArc",
    draws: "pixels",
    parameters: [...ELLIPSE_PARAMETERS, ...real({ start: "angle", end: "angle" })],
  },
  habits: ARC_HABITS,
  meaning:
    "The arc is `(xc + a cos t, yc + b sin t)` for t from `start` to `end`, which is after `start` by 360 at most.",
  ranges: { ...CENTRE_RANGES, a: [1, 150], b: [1, 150], start: [0, 360], end: [0, 360] },
  counts: { small: 100, random: 32 },
  *small(settings) {
    const widest = { start: rangeOf(settings, "start")[0], end: rangeOf(settings, "end")[1] };
    for (const input of smallEllipses(settings)) for (const span of [...SPANS, widest]) yield { ...input, ...span };
  },
  random(pick, settings) {
    const [start, end] = [pickIn(pick, settings, "start"), pickIn(pick, settings, "end")];
    return { ...randomEllipse(pick, settings), start: Math.min(start, end), end: Math.max(start, end) };
  },
  special: (settings) => [{ xc: 210, yc: 200, a: rangeOf(settings, "a")[1], b: 60, start: 20, end: 200 }],
  proportions: {
    sizes: ["a", "b"],
    at(size, settings) {
      const [[first], [, last]] = [rangeOf(settings, "start"), rangeOf(settings, "end")];
      const widest = { start: first, end: last };
      const spans = [widest, { start: first, end: first + 1 }, { start: last - 1, end: last }, ...SPANS];
      return [
        ...specialEllipses(size, settings).map((one) => ({ ...one, ...widest })),
        ...spans.map((span) => ({ xc: 260, yc: 250, a: size, b: size, ...span })),
      ];
    },
  },
  classOf: ({ a, b }) => (a === b ? { name: "arcs of circles", weight: 0.5 } : { name: "arcs of ellipses", weight: 1 }),
  fault: (input) =>
    input.end <= input.start || input.end > input.start + 360
      ? "end must be after start, by 360 degrees at most"
      : HALF_AXES.fault(input),
  corner: ({ xc, yc, a, b }) => [xc - a, yc - b],
  flip: flipAboutCentre,
};

export const upperArc: Shape<UpperArc> = {
  signature: {
    name: "drawUpperArc",
    draws: "pixels",
    parameters: [...CENTRE, ...whole({ r: "length", xStart: "length", xEnd: "length" })],
  },
  habits: UPPER_ARC_HABITS,
  meaning:
    "The arc is on the upper half of the circle. `xStart` and `xEnd` are measured from the centre, and -r ≤ `xStart` < `xEnd` ≤ r.",
  ranges: { ...CENTRE_RANGES, r: [1, 200], xStart: [-200, 200], xEnd: [-200, 200] },
  defaults: ORIGIN,
  counts: { small: 120, random: 40 },
  *small(settings) {
    const [min, max] = rangeOf(settings, "r");
    for (let r = min; r <= max; r++) {
      for (let xStart = -r; xStart < r; xStart++) {
        for (let xEnd = xStart + 1; xEnd <= r; xEnd++) yield { ...ORIGIN, r, xStart, xEnd };
      }
    }
  },
  random(pick, settings) {
    const r = pickSize(pick, settings, "r", 50);
    const [one, other] = [pick(-r, r), pick(-r, r)];
    return { ...randomCentre(pick, settings), r, xStart: Math.min(one, other), xEnd: Math.max(one, other) };
  },
  proportions: {
    sizes: ["r"],
    at: (r) =>
      [
        [-r, r],
        [-r, 0],
        [0, r],
        [-r, 1 - r],
        [r - 1, r],
        [-1, 1],
      ].map(([xStart = 0, xEnd = 0]) => ({ xc: 230, yc: 210, r, xStart, xEnd })),
  },
  size: ({ r, xStart, xEnd }) => r + xEnd - xStart,
  classOf: ({ xStart }) => ({ name: `arcs that start ${xStart < 0 ? "left" : "right"} of the centre`, weight: 1 }),
  fault: ({ r, xStart, xEnd }) =>
    -r <= xStart && xStart < xEnd && xEnd <= r ? undefined : "xStart must be less than xEnd, and both from -r to r",
  corner: ({ xc, yc, xStart }) => [xc + xStart, yc],
  flip: flipAboutCentre,
};

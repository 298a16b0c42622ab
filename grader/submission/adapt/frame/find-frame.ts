/** Tells a frame that a student chose from a bug that looks like one. */
import { matchesAny, type Words } from "../../../model/habits.ts";
import { nearness } from "../../../model/rough-figure.ts";
import { drawsAtOrigin } from "../../entry/way.ts";
import type { Subject } from "../adapter.ts";
import { perAxis, X, Y } from "../points.ts";
import { PROBE_NAMES } from "../probe-set.ts";
import { findOffset } from "./find-offset.ts";
import { scaleByGrowing, scaleByMoving } from "./find-scale.ts";
import { type Evidence, type Frame, frameOf, isFlipped, PLAIN, unframe } from "./frame.ts";

/** Signs that the program has the library put the origin where a negative y is on the screen. */
const MOVES_THE_ORIGIN: Words = [/translate/i, /viewport/i, /setCoords/i, /origin/i, /height/i];

/** The share of each probe's points that must be near its figure. The rest may be the student's bug. */
const MIN_NEARNESS = 0.5;

/** The frame in which the program draws the figures asked of it, if there is one. */
export function findFrame(evidence: Evidence, subject: Subject): Frame | undefined {
  const { request, way, code } = subject;
  const measureScale = drawsAtOrigin(way, request.signature) ? scaleByGrowing : scaleByMoving;
  const scale = measureScale(evidence) ?? PLAIN.scale;

  const statedOrigin = request.calling.origin;
  if (statedOrigin) {
    const statedOffset = perAxis((axis) => statedOrigin[axis] / scale[axis]);
    return frameOf(scale, statedOffset);
  }

  const frame = frameOf(scale, findOffset(scale, evidence, code));
  if (isScaledForNoWindow(frame, evidence, subject) || isFlippedOffScreen(frame, evidence, code)) return undefined;
  return putsFiguresInPlace(frame, evidence) ? frame : undefined;
}

/** Students scale to fit a window. In the exercise's own function, with no window, a scale is a bug. */
function isScaledForNoWindow({ scale }: Frame, { view }: Evidence, { way }: Subject): boolean {
  const isScaled = scale[X] !== 1 || Math.abs(scale[Y]) !== 1;
  return isScaled && way.standard && !view;
}

/** Students flip with `height - y`. A bare `-y` would leave the screen, so it is a lost sign unless the origin moved. */
function isFlippedOffScreen(frame: Frame, { view }: Evidence, code: string): boolean {
  const isFlippedAboutZero = isFlipped(frame) && Math.abs(frame.offset[Y]) < 1;
  return isFlippedAboutZero && !(view && matchesAny(MOVES_THE_ORIGIN, code));
}

function putsFiguresInPlace(frame: Frame, { drawings, figures }: Evidence): boolean {
  return PROBE_NAMES.every((name) => nearness(unframe(drawings[name], frame), figures[name]) >= MIN_NEARNESS);
}

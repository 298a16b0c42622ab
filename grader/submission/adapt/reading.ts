/** Learns from one probe set how a program's pixels are to be read. */
import type { Point } from "../../../reference/types.ts";
import type { Recording } from "../../languages/language.ts";
import { distanceBetween, type RoughFigure } from "../../model/rough-figure.ts";
import type { Subject } from "./adapter.ts";
import { type Channel, channels, DRAWN } from "./channels.ts";
import { findDecor, withoutDecor } from "./decor.ts";
import { type Frame, findFrame, PLAIN, unframe } from "./frame.ts";
import { libraryAnswer, movingShapes } from "./library.ts";

export interface Reading {
  readonly channel: Channel;
  readonly decor: readonly (readonly Point[])[];
  readonly frame: Frame;
  /** The probes' figures were found where they belong. */
  readonly fits: boolean;
  /** Roughly how far they were from it, in tenths of a pixel. */
  readonly error: number;
  /** How many times the program plots the centre of its curve. */
  readonly centreMarks: number;
  /** The library draws the figure, and the program plots a few points at most. */
  readonly delegates: boolean;
  /** The marks that it makes for each pixel. */
  readonly density: number;
}

export const AS_DRAWN: Reading = {
  channel: DRAWN,
  decor: [],
  frame: PLAIN,
  fits: true,
  error: 0,
  centreMarks: 0,
  delegates: false,
  density: 1,
};

export const isAt = (point: Point, place?: Point): boolean =>
  place !== undefined && distanceBetween(point, place) < 0.75;

/** The frame that the exercise states, which also serves when none can be found. */
export function statedFrame({ request }: Subject): Frame {
  return request.calling.origin ? { scale: PLAIN.scale, offset: request.calling.origin } : PLAIN;
}

function readThrough(
  channel: Channel,
  probes: readonly Recording[],
  guides: readonly RoughFigure[],
  subject: Subject,
): Reading {
  const adapts = subject.request.calling.adapt !== false;
  const marks = probes.map((probe) => channel.points(probe));
  const decor = adapts ? findDecor(marks) : [];
  const drawings = marks.map((points) => withoutDecor(points, decor));
  const view = probes.find((probe) => probe.view)?.view;
  const found = adapts ? findFrame({ drawings, guides, view }, subject) : statedFrame(subject);
  const frame = found ?? statedFrame(subject);
  const centred = drawings.map((points, at) =>
    unframe(points, frame).filter((point) => isAt(point, guides[at]?.centre)),
  );
  const counts = new Set(centred.map(({ length }) => length));
  // The eight mirror images of a step that was never taken also land on the centre.
  const centreMarks = adapts && found && counts.size === 1 ? ([...counts].find((count) => count < 4) ?? 0) : 0;
  const density = Math.max(1, Math.ceil(Math.abs(frame.scale[0] * frame.scale[1])));
  const distances = unframe(drawings[3] ?? [], frame).map((point) => guides[3]?.distance(point) ?? 0);
  const error = Math.round((10 * distances.reduce((sum, distance) => sum + distance, 0)) / (distances.length || 1));
  return { channel, decor, frame, fits: found !== undefined, error, centreMarks, delegates: false, density };
}

/** The frame in which the library draws the figure for the program, if it does. */
function libraryFrame(
  probes: readonly Recording[],
  guides: readonly RoughFigure[],
  subject: Subject,
): Frame | undefined {
  const shapes = movingShapes(probes.map((probe) => probe.shapes));
  const drawings = shapes.map((own) =>
    own.flatMap(({ kind, points }): readonly Point[] => {
      const [[x0, y0] = [0, 0], [x1, y1] = [0, 0]] = points;
      const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
      return kind === "oval"
        ? [
            [x0, y],
            [x1, y],
            [x, y0],
            [x, y1],
          ]
        : points;
    }),
  );
  const found = findFrame({ drawings, guides, view: probes[0]?.view }, subject);
  return [PLAIN, found ?? PLAIN].find((frame) =>
    guides.every((guide, at) => libraryAnswer(probes[at]?.shapes ?? [], guide, frame)),
  );
}

/** `undefined` when the probes show nothing of the figure at all. */
export function findReading(
  probes: readonly Recording[],
  guides: readonly RoughFigure[],
  subject: Subject,
): Reading | undefined {
  const enough = subject.request.signature.onePixel ? 1 : 3;
  let sparse: Reading | undefined;
  for (const channel of channels(probes, subject)) {
    if (channel.printed && sparse) break;
    if (probes.every((probe) => channel.points(probe).length === 0)) continue;
    const readings = [channel, channel.alternative ?? []]
      .flat()
      .map((one) => readThrough(one, probes, guides, subject));
    const [reading = AS_DRAWN] = readings.sort((one, other) => one.error - other.error);
    const most = Math.max(...probes.map((probe) => withoutDecor(channel.points(probe), reading.decor).length));
    // Numbers that are nowhere near the figure are some other part of the working.
    if (channel.printed && !reading.fits && most < 6) continue;
    if (most >= enough) return reading;
    if (most > 0) sparse ??= reading;
  }
  const frame = libraryFrame(probes, guides, subject);
  return frame ? { ...AS_DRAWN, frame, delegates: true } : sparse && { ...sparse, fits: false };
}

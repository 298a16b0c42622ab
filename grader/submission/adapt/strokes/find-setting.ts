/** Probes a program that draws strokes, to learn its frame and its scenery. */
import type { Point } from "../../../../reference/types.ts";
import type { LibraryShape, Recording } from "../../../languages/recording.ts";
import { nearness, type RoughFigure } from "../../../model/rough-figure.ts";
import { mayGuess, type Subject } from "../adapter.ts";
import { findFrame } from "../frame/find-frame.ts";
import { type Frame, statedFrame } from "../frame/frame.ts";
import { findSceneryKeys, movingShapes, shapeKey } from "../library-scenery.ts";
import { asProbeSet, easiestProbeSet, figuresFor, finishProbing, mapProbes } from "../probe-set.ts";

export interface Setting {
  readonly frame: Frame;
  /** A `shapeKey` for each shape of the scenery. One that is drawn twice is here twice. */
  readonly scenery: readonly string[];
  /** Every recording, in the order of the runs. */
  readonly tried: readonly Recording[];
}

export async function findSetting(subject: Subject): Promise<Setting> {
  const inputs = easiestProbeSet(subject);
  const figures = figuresFor(subject, inputs);
  const first = await subject.probe({ args: inputs.first });
  const tried = needsNoAdapting(first, figures.first) ? [first] : await finishProbing(subject, inputs, first);
  const recordings = asProbeSet(tried);
  if (!recordings || !mayGuess(subject)) return { frame: statedFrame(subject), scenery: [], tried };

  const sceneryKeys = findSceneryKeys(tried);
  const drawings = mapProbes(recordings, (recording) => cornersOf(movingShapes(recording, sceneryKeys)));
  const frame = findFrame({ drawings, figures, view: first.view }, subject) ?? statedFrame(subject);
  // A program that draws nothing else has its answer by heart, and that is marked.
  const drawsMore = drawings.first.length > 0;
  const scenery = drawsMore ? first.shapes.map(shapeKey).filter((key) => sceneryKeys.has(key)) : [];
  return { frame, scenery, tried };
}

function needsNoAdapting({ shapes }: Recording, figure: RoughFigure): boolean {
  return nearness(cornersOf(shapes), figure) === 1;
}

function cornersOf(shapes: readonly LibraryShape[]): Point[] {
  return shapes.flatMap(({ points }) => points);
}

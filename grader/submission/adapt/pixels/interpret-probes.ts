/** Learns from one probe set's recordings how a program's pixels are to be read. It runs nothing. */

import type { Point } from "../../../../reference/types.ts";
import type { Recording } from "../../../languages/recording.ts";
import { boxOf, distanceBetween, type RoughFigure } from "../../../model/rough-figure.ts";
import { mayGuess, type Subject } from "../adapter.ts";
import { candidateChannels } from "../channels/candidates.ts";
import type { Channel } from "../channels/channel.ts";
import { findFrame } from "../frame/find-frame.ts";
import { statedFrame, unframe } from "../frame/frame.ts";
import { frameFromStart } from "../frame/frame-from-start.ts";
import { sum } from "../points.ts";
import { listProbes, mapProbes, type ProbeSet } from "../probe-set.ts";
import { countCentreMarks } from "./centre-marks.ts";
import { AS_DRAWN, type Interpretation } from "./interpretation.ts";
import { findLibraryFrame } from "./library-figure.ts";
import { findOriginMark, withoutOriginMark } from "./origin-mark.ts";
import { findScenery, type Scenery, withoutScenery } from "./plotted-scenery.ts";

/** Fewer points may only mark the ends of a figure that comes out in some other way. */
const MIN_FIGURE_POINTS = 3;

/** Fewer printed points, nowhere near the figure, are some other part of the working. */
const MIN_MISPLACED_PRINTED_POINTS = 6;

/** A probe set that ran without a failure. */
export interface Probed {
  readonly recordings: ProbeSet<Recording>;
  readonly figures: ProbeSet<RoughFigure>;
  readonly subject: Subject;
}

/** `undefined` when the probes show nothing of the figure at all. */
export function interpretProbes(probed: Probed): Interpretation | undefined {
  const { recordings, figures, subject } = probed;
  const enoughPoints = subject.request.signature.onePixel ? 1 : MIN_FIGURE_POINTS;
  let sparse: Interpretation | undefined; // The first that has some points, but not enough.

  for (const channel of candidateChannels(recordings, subject)) {
    // Right prints must not hide a wrong drawing, however little of it there is.
    if (channel.isPrinted && sparse) break;
    if (mostPoints(recordings, channel, []) === 0) continue;
    const interpretation = closerOfAlternatives(channel, probed);
    const points = mostPoints(recordings, channel, interpretation.scenery);
    const isOnlyWorking = channel.isPrinted && !interpretation.fits && points < MIN_MISPLACED_PRINTED_POINTS;
    if (isOnlyWorking) continue;
    if (points >= enoughPoints) return interpretation;
    if (points > 0) sparse ??= interpretation;
  }

  const libraryFrame = findLibraryFrame(recordings, figures, subject);
  if (libraryFrame) return { ...AS_DRAWN, frame: libraryFrame, libraryDraws: true };
  return sparse && { ...sparse, fits: false };
}

function pointsBesideScenery(recording: Recording, channel: Channel, scenery: Scenery): readonly Point[] {
  return withoutScenery(channel.points(recording), scenery);
}

/** The most points that any one probe has in the channel. */
function mostPoints(recordings: ProbeSet<Recording>, channel: Channel, scenery: Scenery): number {
  const counts = listProbes(recordings).map((recording) => pointsBesideScenery(recording, channel, scenery).length);
  return Math.max(...counts);
}

/** Reads the channel, or its alternative if that puts the figure's extremes, or else its points, nearer to their places. */
function closerOfAlternatives(channel: Channel, probed: Probed): Interpretation {
  const usual = interpretChannel(channel, probed);
  if (!channel.alternative) return usual;
  const other = interpretChannel(channel.alternative, probed);
  const gainBy = (miss: typeof meanMissInTenths): number => miss(usual, probed) - miss(other, probed);
  return (gainBy(missOfExtremes) || gainBy(meanMissInTenths)) > 0 ? other : usual;
}

/** A program that cuts off its fractions is half a pixel out along its figure, but still starts and ends in place. */
function missOfExtremes({ channel, scenery, frame }: Interpretation, { recordings, figures }: Probed): number {
  const { low, high } = boxOf(unframe(pointsBesideScenery(recordings.larger, channel, scenery), frame));
  return Math.round(distanceBetween(low, figures.larger.low) + distanceBetween(high, figures.larger.high));
}

/** How far the larger probe's points are from its figure. It is rounded, so that noise does not break a tie. */
function meanMissInTenths({ channel, scenery, frame }: Interpretation, { recordings, figures }: Probed): number {
  const points = unframe(pointsBesideScenery(recordings.larger, channel, scenery), frame);
  const misses = points.map((point) => figures.larger.distance(point));
  return Math.round((10 * sum(misses)) / Math.max(1, misses.length));
}

function interpretChannel(channel: Channel, { recordings, figures, subject }: Probed): Interpretation {
  const asStated = { ...AS_DRAWN, channel, frame: statedFrame(subject) };
  if (!mayGuess(subject)) return asStated;

  const everything = mapProbes(recordings, (recording) => channel.points(recording));
  const scenery = findScenery(listProbes(everything));
  const besideScenery = mapProbes(everything, (points) => withoutScenery(points, scenery));
  const originMark = findOriginMark(recordings, besideScenery, scenery);
  const drawings = mapProbes(besideScenery, (points) => withoutOriginMark(points, originMark));
  const view = listProbes(recordings).find((recording) => recording.view)?.view;
  const evidence = { drawings, figures, view };

  const frame = findFrame(evidence, subject);
  if (!frame) {
    const started = subject.request.calling.origin ? undefined : frameFromStart(evidence, subject.code);
    return { ...asStated, frame: started ?? asStated.frame, scenery, originMark, fits: false };
  }
  return { ...AS_DRAWN, channel, scenery, originMark, frame, centreMarks: countCentreMarks(evidence, frame) };
}

/** Habit: keeping the picture in an array, whose edges are no mistake of the algorithm's and whose size may vary. */
import type { Recording, View } from "../../../languages/recording.ts";
import { Ungradable } from "../../../model/errors.ts";
import { type Box, boxOf } from "../../../model/rough-figure.ts";
import { cornersOfView } from "../../picture/replay.ts";
import type { Subject } from "../adapter.ts";
import { X, Y } from "../points.ts";
import { easiestProbeSet } from "../probe-set.ts";
import { howToMend } from "../refuse-unseen.ts";
import { pixelsOf } from "../to-drawing.ts";

/** Where an array that is sized from the input can draw: anywhere that is well clear of negative sizes. */
const POSITIVE_QUADRANT: Box = { low: [10, 10], high: [1e6, 1e6] };

/** How Python says that an input was beyond an array, where the harness could not let that pass. */
const BEYOND_THE_EDGE = /^IndexError: index -?\d+ is out of bounds|^ValueError: negative dimensions/;

export interface ArrayImage {
  /** Where it can draw, if its size depends on the input. */
  readonly window?: Box;
  /** Throws `Ungradable` for a recording that must not be judged. */
  vet(recording: Recording): void;
}

function overflows(recording: Recording): boolean {
  if (!recording.view) return false;
  const { low, high } = boxOf(cornersOfView(recording.view));
  return pixelsOf(recording).some(([x, y]) => x < low[X] || y < low[Y] || x >= high[X] || y >= high[Y]);
}

/** `view` is that of the first probe, and `fits` says whether the probes' figures were found in the pictures. */
export async function studyArrayImage(subject: Subject, view: View, fits: boolean): Promise<ArrayImage> {
  function refuse(problem: string): never {
    throw new Ungradable(`${problem} ${howToMend(subject)}`, { file: subject.way.entry.file });
  }
  const { right, larger } = easiestProbeSet(subject);
  const others = [await subject.probe({ args: right }), await subject.probe({ args: larger })];
  const isSizedToFit = others.some(
    (other) => other.view && (other.view.width !== view.width || other.view.height !== view.height),
  );
  if (!fits && isSizedToFit) refuse("The program's image is cut to fit each figure, so its origin is unknown.");
  if (!fits && view.array === "unordered") refuse("The figure could not be told from the rest of the program's image.");

  function vet(recording: Recording): void {
    const { failure } = recording;
    if (isSizedToFit && (overflows(recording) || failure?.kind === "memory")) {
      refuse("The program works out the size of its image, and some figures do not fit in it.");
    }
    if (failure && BEYOND_THE_EDGE.test(failure.message) && recording.view?.array !== "ordered") {
      refuse(`Some inputs may be too large for the program's image (${failure.message}).`);
    }
  }
  return { window: isSizedToFit ? POSITIVE_QUADRANT : undefined, vet };
}

/** What circles, ellipses and arcs have in common. */

import type { Point, Step } from "../../../reference/types.ts";
import type { Figure } from "../../model/figure.ts";
import type { PropertyId, Settings } from "../../model/settings.ts";
import { continuityTitle } from "../continuity.ts";
import { type Oval, ovalCurve } from "../geometry/oval.ts";
import { PixelSet } from "../geometry/pixel-set.ts";
import { moved } from "../geometry/points.ts";
import type { Centred } from "./centres.ts";

/** A right walk other than the reference's, measured from the centre and not yet mirrored. */
export interface Variant {
  readonly walk: readonly Point[];
  readonly notes: readonly string[];
}

/** How a method visits the curve, which decides the gaps that it may leave. */
export type Sampling =
  /** By angle. A loop may stop up to a step short of a seam: an end, or a place where mirrored parts meet. */
  | { readonly by: "angle"; readonly seams: readonly number[] }
  /** By column, from `first` to `last`, measured from the centre. */
  | { readonly by: "column"; readonly first: number; readonly last: number };

export interface Curve {
  readonly oval: Oval;
  /** The reference's walk, measured from the centre. */
  readonly steps: readonly Step[];
  /** The pixels that one step gives. */
  mirror(x: number, y: number): Point[];
  /** A point's images under the true curve's symmetries, where those are not `mirror`'s. */
  images?(x: number, y: number): Point[];
  /** The true points that the endpoints property looks for. */
  readonly ends: readonly Point[];
  readonly sampling: Sampling;
  variants?(): Variant[];
}

export function once(x: number, y: number): Point[] {
  return [[x, y]];
}

/** A walk's distinct pixels, mirrored and moved to the centre. */
export function spread(
  { oval, mirror }: Pick<Curve, "mirror"> & { readonly oval: Centred },
  walk: readonly Point[],
): Point[] {
  return new PixelSet(
    moved(
      walk.flatMap(([x, y]) => mirror(x, y)),
      [oval.xc, oval.yc],
    ),
  ).pixels;
}

export function curveFigure(curve: Curve): Figure {
  const { steps, oval } = curve;
  const expected = spread(
    curve,
    steps.map(({ x, y }) => [x, y]),
  );
  return { expected, steps, centre: [oval.xc, oval.yc], curve: ovalCurve(oval) };
}

type Noun = "circle" | "ellipse" | "arc";

/** Each says no more than every right drawing keeps to. */
function endpointsTitle(noun: Noun, { match }: Settings): string {
  if (noun === "arc") return "The arc starts and ends where it should";
  if (match === "shape") return `The ${noun} comes within a step of its four extremes`;
  return noun === "circle"
    ? "The circle reaches its four extremes"
    : "The ellipse reaches its extremes, very flat tips apart";
}

export function curveProperties(
  noun: Noun,
  has: readonly PropertyId[],
  settings: Settings,
): Partial<Record<PropertyId, string>> {
  // The textbook's own ellipse is not always on the nearest pixel where its regions meet.
  const isNearest = noun === "circle" && settings.match !== "shape";
  const titles: Partial<Record<PropertyId, string>> = {
    endpoints: endpointsTitle(noun, settings),
    continuity: continuityTitle(noun, settings.gap),
    symmetry: `The ${noun} is symmetric about its centre`,
    accuracy: isNearest ? `Each pixel is the one nearest the ${noun}` : `Each pixel is near the ${noun}`,
    thinness: `The ${noun} is one pixel thick`,
    translation: `Moving the centre moves the ${noun}`,
  };
  return Object.fromEntries(has.map((id) => [id, titles[id]]));
}

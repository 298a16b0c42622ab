import type { Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import type { PropertyId, Settings } from "../../model/settings.ts";
import { showPoint } from "../../text/words.ts";
import { difference, firstUnmatched, orderFault, resembles, translationFault } from "../compare.ts";
import { continuityFault } from "../continuity.ts";
import { ovalAngles, ovalPoint, pixelOfArc } from "../geometry/oval.ts";
import { Path, SPACING } from "../geometry/path.ts";
import { PixelSet, setOf } from "../geometry/pixel-set.ts";
import { apart, moved, pixelOf, rounded } from "../geometry/points.ts";
import { lazy } from "../lazy.ts";
import { renderingFault, strayPixel } from "../rendering.ts";
import type { Comparison, Expectation, Fault, Partner } from "../shape.ts";
import { curveCoverage, SEAM_REACH } from "./coverage.ts";
import { isNearestPixel, withCrossing } from "./crossing.ts";
import { type Curve, spread } from "./curve.ts";

const SOUND = "The pixels differ from the reference's, but stay near enough to the curve and leave none of it out.";

const ALL_NEAREST =
  "It walks the curve in another way, but each pixel is the nearest in its row or column, which is accepted.";

export class CurveExpectation implements Expectation {
  readonly count: number;
  private readonly canonical: readonly Point[];
  private readonly variants = lazy(() =>
    (this.curve.variants?.() ?? []).map(({ walk, notes }) => ({ pixels: spread(this.curve, walk), notes })),
  );
  /** The pixels of every right drawing. */
  private readonly listed = lazy(
    () => new PixelSet([...this.canonical, ...this.variants().flatMap(({ pixels }) => pixels)]),
  );
  private readonly path = lazy(() => {
    const { oval } = this.curve;
    return new Path(ovalAngles(oval, pixelOfArc(oval) * SPACING).map((t) => ovalPoint(oval, t)));
  });
  private readonly coverage = lazy(() => curveCoverage(this.curve, this.count, this.settings));

  constructor(
    private readonly curve: Curve,
    private readonly settings: Settings,
  ) {
    this.canonical = spread(curve, curve.steps.map(pixelOf));
    this.count = this.canonical.length;
  }

  private get loose(): boolean {
    return this.settings.match === "shape";
  }

  compare({ pixels }: Drawing): Comparison {
    const drawn = setOf(pixels);
    if (this.settings.match === "trace") return { fault: difference(this.canonical, pixels) ?? this.order(pixels) };
    if (drawn.equals(setOf(this.canonical))) return {};
    const variant = this.variants().find((candidate) => drawn.equals(setOf(candidate.pixels)));
    if (variant) return { variations: variant.notes };
    if (this.curve.variants && this.isNearestRing(drawn)) return { variations: [ALL_NEAREST] };
    if (!this.loose) return { fault: withCrossing(this.nearestDifference(pixels), this.curve.oval) };
    const truth = { path: this.path(), coverage: this.coverage() };
    const fault = renderingFault(pixels, this.canonical, truth, this.settings.tolerance);
    return fault ? { fault } : { loose: true, variations: [SOUND] };
  }

  resembles({ pixels }: Drawing): boolean {
    return resembles(this.canonical, pixels);
  }

  test(property: PropertyId, { pixels }: Drawing, partner?: Partner): Fault | undefined {
    switch (property) {
      case "endpoints":
        return this.endpoints(setOf(pixels));
      case "continuity":
        return this.continuity(pixels);
      case "accuracy":
        return this.accuracy(setOf(pixels));
      case "thinness":
        return this.thinness(setOf(pixels));
      case "symmetry":
        return this.symmetry(setOf(pixels));
      default: {
        const excused = (pixel: Point, lacking: PixelSet): boolean => this.loose && lacking.hasNear(pixel, 1);
        return partner && translationFault(firstUnmatched(pixels, partner.drawing.pixels, excused), partner.call);
      }
    }
  }

  /** However it was walked, a closed ring of nearest pixels is right. One walked from both tips differs where they meet. */
  private isNearestRing(drawn: PixelSet): boolean {
    return (
      drawn.pixels.every((pixel) => isNearestPixel(this.curve.oval, pixel)) &&
      this.curve.ends.every((end) => drawn.has(end)) &&
      !this.symmetry(drawn) &&
      !continuityFault(drawn.pixels, 0)
    );
  }

  private nearestDifference(pixels: readonly Point[]): Fault | undefined {
    const size = (fault?: Fault): number => (fault?.missing?.length ?? 0) + (fault?.extra?.length ?? 0);
    return this.variants()
      .map((variant) => difference(variant.pixels, pixels))
      .reduce((best, fault) => (size(fault) < size(best) ? fault : best), difference(this.canonical, pixels));
  }

  /** The steps must come in order. The order of one step's mirror images is the student's choice. */
  private order(pixels: readonly Point[]): Fault | undefined {
    const walk = moved(this.curve.steps.map(pixelOf), [this.curve.oval.xc, this.curve.oval.yc]);
    const fault = orderFault(
      setOf(walk).pixels,
      setOf(pixels).pixels.filter((pixel) => setOf(walk).has(pixel)),
    );
    return fault && { ...fault, expected: this.canonical };
  }

  /** How near to an end a drawing must come. Some right ellipses stop short of a sharp tip, and it may stop where they do. */
  private reachAt(end: Point): number {
    const shortfalls = this.variants().map(({ pixels }) =>
      pixels.reduce((least, pixel) => Math.min(least, apart(pixel, end)), Infinity),
    );
    return Math.max(this.loose ? SEAM_REACH : 0.5, ...shortfalls);
  }

  private endpoints(drawn: PixelSet): Fault | undefined {
    const end = this.curve.ends.find((point) => !drawn.hasNear(point, this.reachAt(point)));
    return end && { explanation: `The curve should reach ${showPoint(end)}, and nothing is drawn there.` };
  }

  private continuity(pixels: readonly Point[]): Fault | undefined {
    const { sampling, oval } = this.curve;
    const seams = this.loose && sampling.by === "angle" ? sampling.seams : [];
    const bridges = seams.map((t) => rounded(ovalPoint(oval, t))).filter((pixel) => setOf(pixels).hasNear(pixel, 1));
    return continuityFault([...pixels, ...bridges], this.settings.gap);
  }

  private accuracy(drawn: PixelSet): Fault | undefined {
    const limit = this.loose ? this.settings.tolerance : 0.5;
    const stray = drawn.without(this.listed()).find((pixel) => !this.path().isWithin(pixel, limit));
    const path = this.path;
    return (
      stray && {
        get explanation(): string {
          return strayPixel(stray, path(), limit);
        },
      }
    );
  }

  /** A pixel with one neighbour beside it and one above or below adds nothing, as those two touch already. */
  private thinness(drawn: PixelSet): Fault | undefined {
    const corner = drawn
      .without(this.listed())
      .find(
        ([x, y]) =>
          (drawn.has([x - 1, y]) || drawn.has([x + 1, y])) && (drawn.has([x, y - 1]) || drawn.has([x, y + 1])),
      );
    return corner && { extra: [corner], explanation: `The curve is two pixels thick at ${showPoint(corner)}.` };
  }

  private symmetry(drawn: PixelSet): Fault | undefined {
    const { oval, mirror, images = mirror } = this.curve;
    for (const pixel of drawn.pixels) {
      const twins = moved(images(pixel[0] - oval.xc, pixel[1] - oval.yc), [oval.xc, oval.yc]);
      const twin = twins.find((image) => !drawn.hasNear(image, this.loose ? 1 : 0));
      if (twin) return { explanation: `${showPoint(pixel)} is drawn, but its mirror image ${showPoint(twin)} is not.` };
    }
    return undefined;
  }
}

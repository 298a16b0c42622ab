import type { Line, Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import type { PropertyId, Settings } from "../../model/settings.ts";
import { listOf, showNumber, showPoint } from "../../text/words.ts";
import { difference, firstUnmatched, orderFault, REPEATS, resembles, translationFault } from "../compare.ts";
import { continuityFault } from "../continuity.ts";
import { Path, SPACING } from "../geometry/path.ts";
import { type PixelSet, setOf } from "../geometry/pixel-set.ts";
import { samePoint, sameSequence } from "../geometry/points.ts";
import { lazy } from "../lazy.ts";
import { coverPoints, reachOf, renderingFault, strayPixel } from "../rendering.ts";
import type { Comparison, Expectation, Fault, Partner } from "../shape.ts";
import { ExactLine } from "./exact.ts";

const TIES =
  "Where the line passes midway, or all but midway, between two pixels, it sometimes takes the other one. Either is right.";
const ORDER = "The pixels come in another order than the reference's, which is accepted.";
const SOUND = "The pixels differ from the reference's, but stay near enough to the line.";

function truePath({ x0, y0, x1, y1 }: Line): Path {
  const count = Math.max(1, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / SPACING));
  const at = (share: number): Point => [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
  return new Path(Array.from({ length: count + 1 }, (_, index) => at(index / count)));
}

export class LineExpectation implements Expectation {
  readonly count: number;
  private readonly exact: ExactLine;
  private readonly path = lazy(() => truePath(this.line));

  constructor(
    private readonly line: Line,
    private readonly canonical: readonly Point[],
    private readonly settings: Settings,
    private readonly floating: boolean,
  ) {
    this.count = canonical.length;
    this.exact = new ExactLine(line, { floating, naive: settings.naive });
  }

  compare({ pixels }: Drawing): Comparison {
    if (sameSequence(pixels, this.canonical)) return {};
    const expected = this.withTiesOf(setOf(pixels));
    const fault = difference(expected, pixels);
    if (fault && this.settings.match === "shape" && !this.settings.naive) return this.compareLoosely(pixels);
    if (fault) return { fault: { ...fault, explanation: this.explain(fault) } };

    const disorder = this.settings.match === "trace" ? orderFault(expected, pixels) : undefined;
    if (disorder) return { fault: disorder };
    const variations = [
      !sameSequence(expected, this.canonical) && TIES,
      !sameSequence(expected, setOf(pixels).pixels) && ORDER,
      pixels.length > expected.length && REPEATS,
    ];
    return { variations: variations.filter((variation) => variation !== false) };
  }

  resembles({ pixels }: Drawing): boolean {
    return resembles(this.canonical, pixels);
  }

  test(property: PropertyId, { pixels }: Drawing, partner?: Partner): Fault | undefined {
    switch (property) {
      case "endpoints":
        return this.endpoints(setOf(pixels));
      case "continuity":
        return continuityFault(pixels, this.settings.gap);
      case "accuracy":
        return this.accuracy(pixels);
      case "thinness":
        return this.thinness(setOf(pixels));
      case "symmetry":
        return this.symmetry(pixels, partner);
      default:
        return partner && translationFault(this.unmatched(pixels, partner.drawing.pixels), partner.call);
    }
  }

  /** The canonical pixels, but for the ties that the student is free to settle the other way and did. */
  private withTiesOf(drawn: PixelSet): readonly Point[] {
    const free = this.settings.ties === "either" || (this.floating && !this.exact.exactInBinary);
    if (!free) return this.canonical;
    return this.canonical.map((pixel) =>
      drawn.has(pixel) ? pixel : (this.choices(pixel).find((choice) => drawn.has(choice)) ?? pixel),
    );
  }

  private choices(inColumnOf: Point): Point[] {
    return this.exact.nearest(this.exact.columnOf(inColumnOf));
  }

  private compareLoosely(pixels: readonly Point[]): Comparison {
    const path = this.path();
    const coverage = coverPoints(path.points, reachOf(this.settings));
    const fault = renderingFault(pixels, this.canonical, { path, coverage }, this.settings.tolerance);
    return fault ? { fault } : { loose: true, variations: [SOUND] };
  }

  /** Prefers to explain one column, with the true line's place in it. */
  private explain({ missing = [], extra = [], explanation }: Fault): string {
    const wanted = missing[0];
    const got = wanted && extra.find((pixel) => pixel[this.exact.axis] === wanted[this.exact.axis]);
    if (!wanted || !got) return explanation;
    return this.exact.isNearest(got)
      ? `${this.crossing(got)}, a tie, and this exercise's rule takes ${showPoint(wanted)}. You drew ${showPoint(got)}.`
      : this.notNearest(got);
  }

  private crossing(pixel: Point): string {
    const [along, across] = this.exact.axis === 0 ? "xy" : "yx";
    const height = showNumber(this.exact.height(this.exact.columnOf(pixel)));
    return `At ${along} = ${pixel[this.exact.axis]} the line is at ${across} = ${height}`;
  }

  private notNearest(pixel: Point): string {
    const nearest = listOf(this.choices(pixel).map(showPoint), "or");
    return `${this.crossing(pixel)}, so the nearest pixel is ${nearest}. You drew ${showPoint(pixel)}.`;
  }

  private endpoints(drawn: PixelSet): Fault | undefined {
    const { x0, y0, x1, y1 } = this.line;
    if (!drawn.has([x0, y0])) return { explanation: `The start, ${showPoint([x0, y0])}, is not drawn.` };
    if (!drawn.has([x1, y1])) return { explanation: `The end, ${showPoint([x1, y1])}, is not drawn.` };
    const beyond = drawn.pixels.find((pixel) => {
      const column = this.exact.columnOf(pixel);
      return column < 0 || column > this.exact.columns;
    });
    return beyond && { explanation: `${showPoint(beyond)} lies past the end of the line.` };
  }

  private accuracy(pixels: readonly Point[]): Fault | undefined {
    const { match, tolerance } = this.settings;
    const stray = pixels.find(
      (pixel) => !this.exact.isNearest(pixel) && !(match === "shape" && this.path().isWithin(pixel, tolerance)),
    );
    if (!stray) return undefined;
    return { explanation: match === "shape" ? strayPixel(stray, this.path(), tolerance) : this.notNearest(stray) };
  }

  private thinness(drawn: PixelSet): Fault | undefined {
    const seen = new Map<number, Point>();
    for (const pixel of drawn.pixels) {
      const other = seen.get(pixel[this.exact.axis]);
      const where = this.exact.axis === 0 ? "column" : "row";
      if (other) {
        return { extra: [pixel], explanation: `${showPoint(other)} and ${showPoint(pixel)} are in the same ${where}.` };
      }
      seen.set(pixel[this.exact.axis], pixel);
    }
    return undefined;
  }

  /** A pixel in only one of two drawings of this line, leaving aside ties that they settle differently. */
  private unmatched(first: readonly Point[], second: readonly Point[]): Point | undefined {
    return firstUnmatched(first, second, (pixel, lacking) => {
      if (this.settings.match === "shape") return lacking.hasNear(pixel, 1);
      return this.exact.isNearest(pixel) && this.choices(pixel).some((choice) => lacking.has(choice));
    });
  }

  /** The reverse is only asked for when it is in range. Otherwise the line is turned about its own midpoint. */
  private symmetry(pixels: readonly Point[], reverse?: Partner): Fault | undefined {
    const { x0, y0, x1, y1 } = this.line;
    if (!reverse) {
      const turn = ([x, y]: Point): Point => [x0 + x1 - x, y0 + y1 - y];
      const odd = this.unmatched(pixels, pixels.map(turn));
      const pair = odd && `${showPoint(odd)} and ${showPoint(turn(odd))}`;
      return odd && { explanation: `A half turn about the midpoint swaps ${pair}, but only one of them is drawn.` };
    }
    const back = reverse.drawing.pixels;
    const odd = this.settings.reversible ? firstUnmatched(pixels, back, () => false) : this.unmatched(pixels, back);
    if (!odd) return undefined;
    const here = pixels.some((pixel) => samePoint(pixel, odd));
    const explanation = `${reverse.call} is the same line backwards, but only ${here ? "this" : "that"} call draws ${showPoint(odd)}.`;
    return { ...difference(back, pixels), explanation };
  }
}

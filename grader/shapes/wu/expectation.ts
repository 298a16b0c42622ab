import type { Line, Point } from "../../../reference/types.ts";
import type { Drawing } from "../../model/program.ts";
import type { PropertyId } from "../../model/settings.ts";
import { showNumber, showPoint } from "../../text/words.ts";
import { resembles } from "../compare.ts";
import { continuityFault } from "../continuity.ts";
import { keyOf, setOf } from "../geometry/pixel-set.ts";
import type { Comparison, Expectation, Fault, Partner } from "../shape.ts";
import type { Lit } from "./light.ts";
import { LineLight, litPixels, TOLERANCE } from "./light.ts";

const HALF_ENDS = "The end pixels are lit at half strength, which is accepted.";

const isVisible = ({ intensity }: Lit): boolean => Math.abs(intensity) > TOLERANCE;

function visiblePixels(drawing: Drawing): Point[] {
  return litPixels(drawing)
    .filter(isVisible)
    .map(({ pixel }) => pixel);
}

export class WuExpectation implements Expectation {
  readonly count: number;
  private readonly light: LineLight;

  constructor(
    private readonly line: Line,
    private readonly canonical: readonly Point[],
  ) {
    this.count = canonical.length;
    this.light = new LineLight(line);
  }

  compare(drawing: Drawing): Comparison {
    const lit = litPixels(drawing);
    const wrong = lit.filter((one) => !this.light.accepts(one));
    const unplotted = setOf(this.canonical)
      .without(setOf(drawing.pixels))
      .map((pixel) => ({ pixel, intensity: 0 }));
    const faults = [...wrong, ...unplotted.filter((one) => !this.light.accepts(one))];
    if (faults.length === 0) {
      const isHalved = ({ pixel, intensity }: Lit): boolean => this.light.intensityAt(pixel) - intensity > TOLERANCE;
      return { variations: lit.some(isHalved) ? [HALF_ENDS] : [] };
    }
    return {
      fault: {
        missing: faults.filter((one) => !isVisible(one)).map(({ pixel }) => pixel),
        extra: faults.filter(isVisible).map(({ pixel }) => pixel),
        explanation: lit.length === 0 ? "Nothing was drawn." : this.explain(faults[0] as Lit),
      },
    };
  }

  resembles(drawing: Drawing): boolean {
    return resembles(this.canonical, visiblePixels(drawing));
  }

  test(property: PropertyId, drawing: Drawing, partner?: Partner): Fault | undefined {
    switch (property) {
      case "endpoints":
        return this.endpoints(visiblePixels(drawing));
      case "continuity":
        return continuityFault(visiblePixels(drawing), 0);
      case "accuracy":
        return this.accuracy(drawing);
      case "thinness":
        return this.thinness(drawing);
      default:
        return partner && this.likeness(drawing, partner);
    }
  }

  private explain({ pixel, intensity }: Lit): string {
    const due = showNumber(this.light.intensityAt(pixel));
    const got = intensity === 0 ? "You left it dark." : `You gave it ${showNumber(intensity)}.`;
    if (!this.light.isOnSpan(pixel)) return `${showPoint(pixel)} lies past the end of the line. ${got}`;
    const { exact } = this.light;
    const [along, across] = exact.axis === 0 ? "xy" : "yx";
    const height = showNumber(exact.height(exact.columnOf(pixel)));
    return `At ${along} = ${pixel[exact.axis]} the line is at ${across} = ${height}, so ${showPoint(pixel)} should have intensity ${due}. ${got}`;
  }

  private endpoints(visible: readonly Point[]): Fault | undefined {
    const { x0, y0, x1, y1 } = this.line;
    if (!setOf(visible).has([x0, y0])) return { explanation: `The start, ${showPoint([x0, y0])}, is not lit.` };
    if (!setOf(visible).has([x1, y1])) return { explanation: `The end, ${showPoint([x1, y1])}, is not lit.` };
    const beyond = visible.find((pixel) => !this.light.isOnSpan(pixel));
    return beyond && { explanation: `${showPoint(beyond)} lies past the end of the line.` };
  }

  /** The lit pixels of each column that has any, the end columns apart. */
  private innerColumns(drawing: Drawing): Lit[][] {
    const columns: Lit[][] = Array.from({ length: this.light.exact.columns + 1 }, () => []);
    for (const lit of litPixels(drawing)) columns[this.light.exact.columnOf(lit.pixel)]?.push(lit);
    return columns.slice(1, -1).filter((column) => column.some(isVisible));
  }

  private nameOf([first]: readonly Lit[]): string {
    const { axis } = this.light.exact;
    return `At ${axis === 0 ? "x" : "y"} = ${first?.pixel[axis]}`;
  }

  private thinness(drawing: Drawing): Fault | undefined {
    const uneven = this.innerColumns(drawing).find((column) => Math.abs(totalOf(column) - 1) > 2 * TOLERANCE);
    return (
      uneven && { explanation: `${this.nameOf(uneven)} the intensities add up to ${showNumber(totalOf(uneven))}.` }
    );
  }

  private accuracy(drawing: Drawing): Fault | undefined {
    const { exact } = this.light;
    const across = exact.axis === 0 ? 1 : 0;
    for (const column of this.innerColumns(drawing)) {
      const centre = column.reduce((sum, { pixel, intensity }) => sum + pixel[across] * intensity, 0) / totalOf(column);
      const height = exact.height(exact.columnOf((column[0] as Lit).pixel));
      if (Math.abs(centre - height) <= 2 * TOLERANCE) continue;
      return {
        explanation: `${this.nameOf(column)} the light is centred on ${showNumber(centre)}, and the line is at ${showNumber(height)}.`,
      };
    }
    return undefined;
  }

  /** The reversed or the moved line must light the same pixels as brightly, the ends apart. */
  private likeness(drawing: Drawing, partner: Partner): Fault | undefined {
    const gaps = new Map<number, Lit>(litPixels(drawing).map((lit) => [keyOf(...lit.pixel), lit]));
    for (const { pixel, intensity } of litPixels(partner.drawing)) {
      gaps.set(keyOf(...pixel), { pixel, intensity: (gaps.get(keyOf(...pixel))?.intensity ?? 0) - intensity });
    }
    const odd = [...gaps.values()].find(
      ({ pixel, intensity }) => Math.abs(intensity) > 2 * TOLERANCE && !this.light.isInEndColumn(pixel),
    );
    return (
      odd && {
        explanation: `${partner.call} should look the same, but it is lit differently at ${showPoint(odd.pixel)}.`,
      }
    );
  }
}

function totalOf(column: readonly Lit[]): number {
  return column.reduce((sum, { intensity }) => sum + intensity, 0);
}

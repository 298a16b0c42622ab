import type { Point } from "../../../reference/types.ts";
import type { Settings } from "../../model/settings.ts";
import { ovalAngles, ovalPoint, pixelOfArc } from "../geometry/oval.ts";
import { SPACING } from "../geometry/path.ts";
import { moved } from "../geometry/points.ts";
import { type Coverage, coverPoints, reachOf } from "../rendering.ts";
import type { Curve } from "./curve.ts";

/** A loop that stops a step short of a seam, and then rounds, is this far from it in x or y. */
export const SEAM_REACH = 1.5;

/** Below this size, a step of part of a column can give the very pixels that whole columns give. */
const TELLING_SIZE = 8;

function coverAngles({ oval }: Curve, seams: readonly number[], settings: Settings): Coverage {
  const step = pixelOfArc(oval);
  const between = ovalAngles(oval, step * SPACING).filter((t) => seams.every((seam) => Math.abs(t - seam) > step));
  const reach = reachOf(settings);
  const body = coverPoints(
    between.map((t) => ovalPoint(oval, t)),
    reach,
  );
  const joints = coverPoints(
    seams.map((t) => ovalPoint(oval, t)),
    Math.max(reach, SEAM_REACH),
  );
  return (drawn) => [...body(drawn), ...joints(drawn)];
}

/**
 * Each column needs a pixel somewhere on the curve's passage through it. A step of part of a column may stop short
 * of the last one, so that is only demanded of a drawing that plainly took whole columns.
 */
function coverColumns(curve: Curve, first: number, last: number, canonicalSize: number): Coverage {
  const { xc, yc, a, b } = curve.oval;
  const height = (x: number): number => b * Math.sqrt(Math.max(0, 1 - (x / a) ** 2));
  const images = (x: number, y: number): Point[] => moved(curve.mirror(x, y), [xc, yc]);
  return (drawn) => {
    const missing: Point[] = [];
    let missingAtEnd = 0;
    for (let x = first; x <= last; x++) {
      const low = Math.floor(height(Math.abs(x) + 0.5));
      const high = Math.ceil(height(Math.max(0, Math.abs(x) - 0.5)));
      const passage = Array.from({ length: high - low + 1 }, (_, up) => images(x, low + up));
      const lacking = images(x, Math.round(height(x))).filter(
        (_, image) => !passage.some((row) => drawn.has(row[image] as Point)),
      );
      missing.push(...lacking);
      missingAtEnd = x > first ? lacking.length : 0;
    }
    const wholeColumns = Math.min(a, b) >= TELLING_SIZE && drawn.size < canonicalSize;
    return missing.length === missingAtEnd && !wholeColumns ? [] : missing;
  };
}

/** What a sound rendering by the curve's method must cover. */
export function curveCoverage(curve: Curve, canonicalSize: number, settings: Settings): Coverage {
  const { sampling } = curve;
  return sampling.by === "angle"
    ? coverAngles(curve, sampling.seams, settings)
    : coverColumns(curve, sampling.first, sampling.last, canonicalSize);
}

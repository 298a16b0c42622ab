/** The ways out of a program: where its points are to be found in a recording. */

import type { Point } from "../../../reference/types.ts";
import type { LibraryShape, Recording } from "../../languages/language.ts";
import { boxOf } from "../../model/rough-figure.ts";
import { drawsAtOrigin } from "../entry/way.ts";
import { pixelsOf, type Subject } from "./adapter.ts";
import { printedRows, strayForms } from "./printed.ts";

export interface Channel {
  points(recording: Recording): readonly Point[];
  readonly note?: string;
  /** Other points that the same marks may stand for, such as a cell's corner in place of its middle. */
  readonly alternative?: Channel;
  readonly printed?: boolean;
}

const seriesOf = ({ shapes }: Recording): LibraryShape[] => shapes.filter(({ kind }) => kind === "series");

export const DRAWN: Channel = {
  points: (recording) => (recording.pixels.length > 0 ? pixelsOf(recording) : recording.returned),
};

interface Mark {
  readonly kind: LibraryShape["kind"];
  readonly corner: Point;
  readonly size: Point;
}

function marksOf({ shapes }: Recording): Mark[] {
  return shapes
    .filter(({ kind }) => kind === "box" || kind === "oval" || kind === "polygon")
    .map(({ kind, points }) => {
      const { low, high } = boxOf(points);
      return { kind, corner: low, size: [high[0] - low[0], high[1] - low[1]] };
    });
}

const alike = (one: Mark, { kind, size }: Mark): boolean =>
  one.kind === kind && Math.abs(one.size[0] - size[0]) + Math.abs(one.size[1] - size[1]) <= (size[0] + size[1]) / 50;

/** Small boxes or discs of one size, each standing for a pixel. There are more of them in a larger figure. */
function cells(probes: readonly Recording[]): Channel | undefined {
  const [small = [], , , large = []] = probes.map(marksOf);
  const count = (marks: readonly Mark[], model: Mark): number => marks.filter((mark) => alike(mark, model)).length;
  const models = large.filter((mark, at) => !alike(mark, large[at - 1] ?? { ...mark, kind: "path" })).slice(0, 100);
  const model = models.find((mark) => count(large, mark) > Math.max(4, count(small, mark)));
  if (!model) return undefined;
  const anchored = (share: number): Channel => ({
    note: "Each small box or disc that the program draws was read as one pixel.",
    points: (recording) =>
      marksOf(recording)
        .filter((mark) => alike(mark, model))
        .map(({ corner, size }) => [corner[0] + share * size[0], corner[1] + share * size[1]]),
  });
  return { ...anchored(0), alternative: anchored(0.5) };
}

/** Leaves out axes and the true line or curve, which are plotted beside the pixels and keep their place in the order. */
function series(probes: readonly Recording[]): Channel {
  const [first = [], , , larger = []] = probes.map(seriesOf);
  const isWhole = ({ points }: LibraryShape): boolean => points.flat().every(Number.isInteger);
  const hasWhole = larger.some((one) => one.points.length > 2 && isWhole(one));
  const isExtra = (one: LibraryShape, twin?: LibraryShape): boolean =>
    (larger.length < 9 && one.points.length <= 2 && larger.some(({ points }) => points.length > 2)) ||
    (one.points.length === 2 && larger.length < 9) ||
    (hasWhole && !isWhole(one)) ||
    (one.points.length > 1 && `${one.points}` === `${twin?.points}`);
  const fromStart = larger.map((one, at) => isExtra(one, first[at]));
  const fromEnd = larger.toReversed().map((one, at) => isExtra(one, first.at(-1 - at)));
  const leading = fromStart.indexOf(false);
  const trailing = fromEnd.indexOf(false);
  return {
    note: "The points were taken from the lists that the program plots.",
    points: (recording) => {
      const all = seriesOf(recording);
      const own =
        all.length === larger.length
          ? all.filter((_, at) => !fromStart[at])
          : all.slice(Math.max(0, leading), leading < 0 ? 0 : all.length - trailing);
      // `plot` and `scatter` are often given the same lists.
      return own.filter((one, at) => `${one.points}` !== `${own[at - 1]?.points}`).flatMap(({ points }) => points);
    },
  };
}

function printed(probes: readonly Recording[], { way, request }: Subject): Channel {
  const rows = ({ prints }: Recording): ReturnType<typeof printedRows> => printedRows(prints, way.prompts ?? []);
  const stray = strayForms(probes.map(rows), !drawsAtOrigin(way, request.signature));
  return {
    printed: true,
    note: "Nothing is drawn, so the coordinates that the program prints were graded.",
    points: (recording) => rows(recording).flatMap(({ form, points }) => (stray.has(form) ? [] : points)),
  };
}

/** In the order in which they count. `probes` are the recordings of a probe set. */
export function* channels(probes: readonly Recording[], subject: Subject): Generator<Channel> {
  yield { points: pixelsOf };
  const small = cells(probes);
  if (small) yield small;
  yield { points: ({ returned }) => returned };
  yield series(probes);
  yield printed(probes, subject);
}

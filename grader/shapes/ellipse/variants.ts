/** The right midpoint ellipses, from the ellipse's equation in whole numbers. Written apart from the reference. */
import type { Point } from "../../../reference/types.ts";
import type { Variant } from "../curve/curve.ts";
import { floatStep } from "../geometry/points.ts";

const NEAR_TIE = "It takes the other pixel where the decision value is within rounding of 0. Either is right.";
const REGION = "It changes region a step earlier or later than the reference, as some textbooks do.";
const SHORT_TIP = "On a very flat ellipse it stops short of the tip, as the textbook algorithm does. That is accepted.";

/** Near ties can branch many times on a huge ellipse. The walks nearest the reference's are found first. */
const MOST_WALKS = 64;

type InRegionOne = (x: number, y: number) => boolean;

function walks(a: number, b: number, inRegionOne: InRegionOne): Variant[] {
  const [aa, bb] = [a * a, b * b];
  /** Four times f at (x2 / 2, y2 / 2). */
  const f4 = (x2: number, y2: number): number => bb * x2 * x2 + aa * y2 * y2 - 4 * aa * bb;
  // Rounding the first value moves it by less than 1. In 32 bits, a²b² and each later sum are rounded too.
  const inFloats =
    aa * bb < 2 ** 22 ? 0 : 2 * floatStep(aa * bb) + ((a + b) * floatStep((2 * aa * bb) / Math.min(a, b))) / 2;
  const slack = 4 * (0.9 + inFloats);

  const found: Variant[] = [];
  const open = [{ walk: [[0, b]] as Point[], regionOne: true, notes: [] as string[] }];
  for (let next = open.shift(); next && found.length < MOST_WALKS; next = open.shift()) {
    let { walk, regionOne, notes } = next;
    for (let [x, y] = walk.at(-1) as Point; y > 0; ) {
      regionOne &&= inRegionOne(x, y);
      const value = regionOne ? f4(2 * x + 2, 2 * y - 1) : f4(2 * x + 1, 2 * y - 2);
      const outer: Point = regionOne ? [x + 1, y] : [x + 1, y - 1];
      const inner: Point = regionOne ? [x + 1, y - 1] : [x, y - 1];
      const [taken, other] = value < 0 ? [outer, inner] : [inner, outer];
      if (Math.abs(value) <= slack) open.push({ walk: [...walk, other], regionOne, notes: [NEAR_TIE] });
      walk.push(taken);
      [x, y] = taken;
    }
    found.push({ walk, notes });
  }
  return found;
}

export function ellipseVariants(a: number, b: number): Variant[] {
  const [aa, bb] = [a * a, b * b];
  const regionTests: InRegionOne[] = [
    (x, y) => bb * x < aa * y,
    (x, y) => bb * x <= aa * y,
    // The slope taken at the next midpoint.
    (x, y) => 2 * bb * (x + 1) < aa * (2 * y - 1),
  ];
  const distinct = new Map<string, Variant>();
  regionTests.forEach((test, index) => {
    for (const { walk, notes } of walks(a, b, test)) {
      const key = walk.join();
      if (!distinct.has(key)) distinct.set(key, { walk, notes: index === 0 ? notes : [...notes, REGION] });
    }
  });
  return [...distinct.values()].flatMap(({ walk, notes }) => {
    const reached = walk.at(-1)?.[0] ?? a;
    if (reached >= a) return [{ walk, notes }];
    const tip = Array.from({ length: a - reached }, (_, more): Point => [reached + more + 1, 0]);
    return [
      { walk: [...walk, ...tip], notes },
      { walk, notes: [...notes, SHORT_TIP] },
    ];
  });
}

import { expect, test } from "vitest";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { personalise } from "../../grader/exercise/variants.ts";
import { algorithmOf } from "../../grader/shapes/algorithms.ts";
import { exerciseFile, exerciseOf } from "../support/exercises.ts";
import { points } from "../support/picture.ts";

const STUDENTS = Array.from({ length: 60 }, (_, at) => `student-${at}`);

async function variantsOf(keys, students = STUDENTS) {
  const assignment = await loadAssignment(exerciseFile({ variants: true, secret: "one", ...keys }));
  return students.map((id) => personalise(assignment, id).exercises[0].cases[0]);
}

const STEEP = { algorithm: "line-bresenham", cases: [{ x0: 12, y0: 3, x1: 8, y1: 13 }] };

test("lines keep their octant and about their length, and differ in slope", async () => {
  const lines = await variantsOf(STEEP);
  expect(lines.filter(({ x0, y0, x1, y1 }) => !(x1 < x0 && x0 - x1 < y1 - y0 && Math.abs(y1 - y0 - 10) <= 2))).toEqual(
    [],
  );
  expect(new Set(lines.map(({ x0, y0, x1, y1 }) => (y1 - y0) / (x1 - x0))).size).toBeGreaterThan(20);
});

test("radii differ, and stay inside the stated range", async () => {
  const circles = await variantsOf({ algorithm: "circle-midpoint", ranges: { r: [9, 12] }, cases: [{ r: 10 }] });
  expect(new Set(circles.map(({ r }) => r))).toEqual(new Set([9, 10, 11, 12]));
});

test("the id and the secret decide the variant", async () => {
  expect(await variantsOf(STEEP)).toEqual(await variantsOf(STEEP));
  expect(await variantsOf(STEEP)).not.toEqual(await variantsOf({ ...STEEP, secret: "two" }));
});

test("ids that a roster takes for one student get one variant", async () => {
  const ids = ["001001", " 1001", "Zoe\u0308", "zoë", "0a1", "a1"];
  const [padded, bare, decomposed, composed, code, other] = await variantsOf(STEEP, ids);
  expect([padded, decomposed]).toEqual([bare, composed]);
  expect(code).not.toEqual(other);
});

const distinct = (items) => new Set(items.map((item) => JSON.stringify(item))).size;

test("a line's tables all have as many rows, and stay above zero", async () => {
  const lines = await variantsOf({
    kind: "table",
    algorithm: "line-bresenham",
    cases: [{ x0: 2, y0: 1, x1: 11, y1: 6 }],
  });
  expect(lines.filter(({ x0, y0, x1 }) => x1 - x0 !== 9 || x0 < 0 || y0 < 0)).toEqual([]);
  expect(distinct(lines.map(({ y0, y1 }) => y1 - y0))).toBe(8);
  expect(distinct(lines)).toBeGreaterThan(57);
});

test("a steep line that is worked by column keeps its columns, and differs in slope", async () => {
  const cases = [{ x0: 0, y0: 0, x1: 6, y1: 18 }];
  const lines = await variantsOf({ kind: "table", algorithm: "line-equation", naive: true, cases });
  expect(new Set(lines.map(({ x0, x1 }) => x1 - x0))).toEqual(new Set([6]));
  expect(distinct(lines.map(({ y0, y1 }) => y1 - y0))).toBeGreaterThan(6);
});

test("the radii whose octants have 6 to 10 rows are equally likely", async () => {
  const ids = Array.from({ length: 700 }, (_, at) => String(at));
  const circles = await variantsOf({ kind: "table", algorithm: "circle-midpoint", cases: [{ r: 10 }] }, ids);
  const counts = [7, 8, 9, 10, 11, 12, 13].map((radius) => circles.filter(({ r }) => r === radius).length);
  expect(counts.reduce((sum, count) => sum + count)).toBe(700);
  expect(counts.filter((count) => Math.abs(count - 100) > 30)).toEqual([]);
});

test("a table whose rows do not depend on the radius gets many radii", async () => {
  expect(distinct(await variantsOf({ kind: "table", algorithm: "circle-trig", cases: [{ r: 10 }] }))).toBeGreaterThan(
    24,
  );
});

const WITH_FIGURES = [
  ...["translate", "rotate", "scale", "reflect", "shear", "viewport"].map((name) => `transform-${name}`),
  "clip-cohen-sutherland",
  "clip-liang-barsky",
  "clip-sutherland-hodgman",
  "fill-scanline",
  "curve-bezier",
];

test.each(WITH_FIGURES)("the variants of %s differ, and are like its case", async (algorithm) => {
  const [original] = (await exerciseOf(algorithm)).cases;
  const variants = await variantsOf({ algorithm, cases: [original] });
  const { shape } = algorithmOf(algorithm);
  const kindOf = (input) => `${input.points?.length} corners, ${shape.classOf(input).name}`;
  expect(new Set(variants.map(kindOf))).toEqual(new Set([kindOf(original)]));
  expect(distinct(variants)).toBeGreaterThan(55);
});

test("a clipped line's variants keep clear of the window's corners, where rounding could decide the answer", async () => {
  const cases = [{ x0: 0, y0: 25, x1: 15, y1: 45, xMin: 10, yMin: 10, xMax: 40, yMax: 30 }];
  const gapToCorner = ({ x0, y0, x1, y1, xMin, yMax }) =>
    ((x1 - x0) * (y0 - yMax) - (y1 - y0) * (x0 - xMin)) / Math.hypot(x1 - x0, y1 - y0);
  const lines = await variantsOf({ algorithm: "clip-cohen-sutherland", cases });
  expect(Math.min(...lines.map(gapToCorner))).toBeGreaterThanOrEqual(3);
});

test("a figure that only just fits its window stays in it", async () => {
  const boxes = { xwMin: 20, ywMin: 20, xwMax: 80, ywMax: 60, xvMin: 100, yvMin: 10, xvMax: 190, yvMax: 110 };
  const cases = [{ points: points("(20,20) (80,21) (50,60)"), ...boxes }];
  const sticksOut = ({ points: corners, xwMin, ywMin, xwMax, ywMax }) =>
    corners.some(([x, y]) => x < xwMin || x > xwMax || y < ywMin || y > ywMax);
  expect((await variantsOf({ algorithm: "transform-viewport", cases })).filter(sticksOut)).toEqual([]);
});

// A change here would give students another problem at a regrade than the one in their handout.
test("released variants stay as they are", async () => {
  const bundled = [
    "point-round",
    "line-dda",
    "circle-midpoint",
    "ellipse-midpoint",
    "arc-trig",
    "fill-flood",
    "fill-triangle",
    "koch-curve",
    "bresenham-1-1-8-5-table",
    "circle-midpoint-10-table",
    "ellipse-midpoint-8-6-table",
  ];
  const assignment = await loadAssignment(
    exerciseFile({ secret: "one", exercises: bundled.map((use) => ({ use, variants: true })) }),
  );
  const lines = ["ada", " ADA "].map((id) =>
    personalise(assignment, id)
      .exercises.map(({ cases }) => `${JSON.stringify(cases)}\n`)
      .join(""),
  );
  expect(lines[1]).toBe(lines[0]);
  await expect(lines[0]).toMatchFileSnapshot("../../fixtures/golden/variants.txt");
});

test("so do those of the tables for clipping, transforms, scan lines and curves", async () => {
  const topics = "cohen-sutherland liang-barsky sutherland-hodgman rotation-matrices active-edges bezier-weights";
  const exercises = topics.split(" ").map((topic) => ({ use: `${topic}-table`, variants: true }));
  const assignment = await loadAssignment(exerciseFile({ secret: "one", exercises }));
  const lines = personalise(assignment, "ada").exercises.map(({ cases }) => `${JSON.stringify(cases)}\n`);
  await expect(lines.join("")).toMatchFileSnapshot("../../fixtures/golden/variants-of-tables.txt");
});

test("so do those of transforms, clippers, scan-line fills and curves", async () => {
  const assignment = await loadAssignment(
    exerciseFile({ secret: "one", exercises: WITH_FIGURES.map((use) => ({ use, variants: true })) }),
  );
  const lines = personalise(assignment, "ada").exercises.map(({ cases }) => `${JSON.stringify(cases)}\n`);
  await expect(lines.join("")).toMatchFileSnapshot("../../fixtures/golden/variants-with-figures.txt");
});

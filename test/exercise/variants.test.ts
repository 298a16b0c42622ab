import { expect, test } from "vitest";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { personalise } from "../../grader/exercise/variants.ts";
import { exerciseFile } from "../support/exercises.ts";

const STUDENTS = Array.from({ length: 60 }, (_, at) => `student-${at}`);

async function variantsOf(keys) {
  const assignment = await loadAssignment(exerciseFile({ variants: true, secret: "one", ...keys }));
  return STUDENTS.map((id) => personalise(assignment, id).exercises[0].cases[0]);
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

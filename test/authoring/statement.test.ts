import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { assignmentStatement } from "../../grader/authoring/statement.ts";
import { statementPage } from "../../grader/authoring/statement-page.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { check } from "../../grader/index.ts";
import { rastergrade } from "../support/cli.ts";
import { exerciseFile } from "../support/exercises.ts";
import { scratch, scratchFile } from "../support/files.ts";

test("an assignment's statement gives the deadline, the penalty and each file's name", async () => {
  const assignment = await loadAssignment(
    exerciseFile({
      late: { due: "2026-03-02T17:00:00-08:00", percentPerDay: 10, maxPercent: 50 },
      exercises: [
        "line-bresenham",
        { id: "by-hand", kind: "table", algorithm: "line-bresenham", cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }] },
      ],
    }),
  );
  for (const text of [await assignmentStatement(assignment), await statementPage(assignment, undefined, "")]) {
    expect(text).toMatch(/Due Monday 2 March 2026 at 17:00 UTC-08:00.*loses 10% .* up to 50%/);
    expect(text).toMatch(/line-bresenham\S* with your language.*line \(by hand\).*by-hand\.csv/s);
  }
});

test.each([
  ["ellipse-quarter-turn", /`angle` always 90/, /1 \/ r\b/],
  ["circle-trig", /1 \/ r radians/, /max\(a, b\)/],
  ["fill-flood", /longer side.* from 1 to 40.*`\.` has the colour `old`/s, /size from/],
  ["fill-triangle", /width or height.* from 2 to 60/, /size from/],
  ["transform-rotate", /within 1\.4 of .* 0\.0032 of .* the pivot/, /within 1 of/],
  ["clip-liang-barsky", /return its two ends/, /each side of the answer|its corners/],
  ["point-round", /Plot one pixel/, /any order/],
  ["circle-columns", /upper half and one in the lower/, /each column, however/],
])("the statement of %s speaks of its own shape", async (id, wanted, unwanted) => {
  const text = await assignmentStatement(await loadAssignment(id));
  expect(text).toMatch(wanted);
  expect(text).not.toMatch(unwanted);
});

test.each([
  ["py", "py"],
  ["C++", "cpp"],
  ["javascript", "js"],
  ["typescript", "ts"],
])("--lang %s gives a starter, which says which way y points", async (lang, extension) => {
  const cwd = scratch();
  await rastergrade(["start", "line-dda", "--lang", lang], { cwd });
  expect(readFileSync(join(cwd, `line-dda.${extension}`), "utf8")).toContain("The y axis points up");
});

const ONE_LOOP = `function drawLine(x0, y0, x1, y1) {
  const dx = x1 - x0, dy = y1 - y0;
  for (let x = x0, y = y0, d = -dx; x <= x1; x++) {
    if (d < 0) d += 2 * dy;
    else { y++; d += 2 * (dy - dx); }
    setPixel(x, y);
  }
}`;

const SWAPPED_MIDPOINT = `function drawRotatedEllipse(xc, yc, a, b, angle) {
  [a, b] = [b, a];
  const f = (x, y) => b * b * x * x + a * a * y * y - a * a * b * b;
  let x = 0, y = b;
  const plot = () => { for (const s of [1, -1]) for (const t of [1, -1]) setPixel(xc + s * x, yc + t * y); };
  for (plot(); b * b * x < a * a * y; plot()) if (f(++x, y - 0.5) >= 0) y--;
  for (; y > 0; plot()) if (f(x + 0.5, --y) < 0) x++;
}`;

test("bresenham-one-loop takes the solution that starts a step early", async () => {
  expect((await check("bresenham-one-loop", scratchFile("a.js", ONE_LOOP))).status).toBe("pass");
});

test("ellipse-quarter-turn takes the midpoint method, on its flattest ellipses too", async () => {
  const flat = [5, 6, 7].flatMap((b) =>
    [58, 59, 60].flatMap((a) => [
      { a, b },
      { a: b, b: a },
    ]),
  );
  const cases = flat.map((axes) => ({ ...axes, angle: 90 }));
  const file = exerciseFile({ exercises: [{ use: "ellipse-quarter-turn", cases }] });
  expect((await check(file, scratchFile("a.js", SWAPPED_MIDPOINT))).status).toBe("pass");
});

test("a lab's statement opens with the command that gives its marks, and only a polygon's starter has sides", async () => {
  const cwd = scratch();
  await rastergrade(["start", "lab-clipping", "--lang", "c", "--out", "lab"], { cwd });
  const read = (name) => readFileSync(join(cwd, "lab", name), "utf8");
  expect(read("lab-clipping.statement.md").split("\n## ")[0]).toMatch(
    /`rastergrade check lab-clipping \.`.*usual points/,
  );
  expect(read("clip-liang-barsky.c")).not.toContain("side");
  expect(read("clip-sutherland-hodgman.c")).toContain("each side");
});

import { copyFileSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPORT_FORMATS } from "../../grader/cli/formats.ts";
import { check } from "../../grader/index.ts";
import { rastergrade } from "../support/cli.ts";
import { RIGHT_LINE } from "../support/exercises.ts";
import { scratch } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";

const MARKERS = /7351|7353|SEED-MARKER|SECRET-MARKER/;

const CODE = `algorithm: line-dda
seed: SEED-MARKER # 7351 in a comment
secret: SECRET-MARKER
cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]
hiddenCases: [{ x0: 7351, y0: 2, x1: 7353, y1: 9 }]
`;

const LAB = `secret: SECRET-MARKER
exercises:
  - { use: code.yaml, ranges: { x: [-100, 8000] } }
  - { use: bresenham-1-1-8-5-table, id: by-hand, variants: true }
`;

const contents = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => `${path}\n${readFileSync(join(folder, path), "utf8")}`);

async function leaksOf(name, program) {
  const folder = scratch({ "code.yaml": CODE, [name]: program });
  const result = await check(join(folder, "code.yaml"), join(folder, name));
  const reports = await Promise.all(
    Object.values(REPORT_FORMATS).map((render) => render(result, {}).catch((error) => error.message)),
  );
  expect([result.status === "pass", result.seed]).toEqual([false, "private"]);
  // The plant must be one that would show, were nothing redacted.
  expect(JSON.stringify(await check(join(folder, "code.yaml"), join(folder, name), { reveal: true }))).toMatch(/7351/);
  return reports.filter((report) => MARKERS.test(report));
}

const onHidden = (deed) => RIGHT_LINE.replace("{\n", `{\n  if (x0 > 1000) { ${deed} }\n`);

test.each([
  ["draws a hidden case wrongly", onHidden("return;")],
  ["prints its input", onHidden("console.log('saw', x0, x1); return;")],
  ["throws its input", onHidden("throw new Error('saw ' + x0);")],
  [
    "stores its inputs to print later",
    "const seen = []; function drawLine(x0, y0, x1, y1) { if (x0 > 1000) seen.push(x0); console.log('seen', seen); setPixel(x0, y0); }",
  ],
])("no report leaks when the program %s", async (_, program) => {
  expect(await leaksOf("a.js", program)).toEqual([]);
});

describeWith(["python3"], "a Python program", () => {
  test("cannot leak through a fault of the grader's, or a file", async () => {
    const program = `def draw_line(x0, y0, x1, y1):
    if x0 > 1000:
        open("kept.txt", "w").write(str(x0))
        import turtle
        getattr(turtle, "saw_" + str(x0))()
    set_pixel(x0, y0)
`;
    expect(await leaksOf("a.py", program)).toEqual([]);
  });
});

test("handouts hold nothing hidden, check offline, and give each student their own table", async () => {
  const cwd = scratch({ "code.yaml": CODE, "lab.yaml": LAB, "roster.csv": "id\nada\nbob\n" });
  expect(
    await rastergrade(["pack", "lab.yaml", "--for", "student", "--roster", "roster.csv", "--out", "out"], { cwd }),
  ).toMatchObject({ code: 0 });
  expect((await rastergrade(["start", "lab.yaml", "--student", "ada", "--out", "out/started"], { cwd })).code).toBe(0);
  expect(readdirSync(join(cwd, "out/ada"))).toEqual(
    expect.arrayContaining(["lab.yaml", "statement.html", "code.ts", "by-hand.csv"]),
  );
  expect(contents(join(cwd, "out")).filter((text) => MARKERS.test(text))).toEqual([]);

  copyFileSync(join(cwd, "out-key/ada/by-hand.csv"), join(cwd, "out/ada/by-hand.csv"));
  const table = async (file, student) =>
    (await check(join(cwd, file), join(cwd, "out/ada"), { student })).exercises[1].score;
  expect([await table("out/ada/lab.yaml"), await table("lab.yaml", "ada")]).toEqual([10, 10]);
  expect(await table("lab.yaml", "bob")).toBeLessThan(3);
});

test("what a class gets back holds nothing hidden", async () => {
  const cwd = scratch({ "code.yaml": CODE, "in/ada.js": onHidden("throw new Error('saw ' + x0);") });
  expect((await rastergrade(["grade", "code.yaml", "in", "--out", "out"], { cwd })).code).toBe(0);
  expect(contents(join(cwd, "out/students")).map((text) => MARKERS.test(text))).not.toContain(true);
  expect(readFileSync(join(cwd, "out/students/ada/result.json"), "utf8")).toMatch(/hidden-cases/);
});

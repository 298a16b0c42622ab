import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { newFile } from "../../grader/authoring/new.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { ALGORITHMS } from "../../grader/shapes/algorithms.ts";
import { bin, rastergrade } from "../support/cli.ts";
import { RIGHT_LINE } from "../support/exercises.ts";
import { scratch } from "../support/files.ts";

const SHORT_LINE = RIGHT_LINE.replace("<=", "<");
const folder = (more = {}) =>
  scratch({
    "right.js": RIGHT_LINE,
    "short.js": SHORT_LINE,
    "broken.js": "function drawLine(x0, y0, x1, y1) {\n  let = = 1;\n}",
    "flow.yaml": '{"format":1,"algorithm":"line-dda"}',
    "p5.js": RIGHT_LINE,
    "empty.js": "\n",
    "roster.csv": "id\n1\n",
    "two/line-dda.js": SHORT_LINE,
    "two/final.js": RIGHT_LINE,
    ...more,
  });
const run = (line, cwd = folder(), env = process.env) => rastergrade(line.split(" "), { cwd, env });

describe("check", () => {
  test.each([
    ["check bresenham-1-1-8-5 right.js", 0, /10 \/ 10/],
    ["check bresenham-1-1-8-5 broken.js", 1, /cannot be graded[\s\S]*broken.js:\d/],
    ["check line-bresenam right.js", 2, /Did you mean "line-bresenham"/],
    ["check line-dda nowhere.js", 2, /no file or folder at nowhere.js/],
    ["check line-dda right.js --format pdf", 2, /Allowed choices/],
    ["check line-dda right.js --out short.js", 2, /short.js is not a report/],
    ["check line-dda right.js --out roster.csv", 2, /roster.csv is not a report/],
    ["check line-dda right.js --out flow.yaml", 2, /flow.yaml is not a report/],
    ["check line-dda p5.js", 0, /10 \/ 10/],
    ["check line-dda empty.js", 1, /The file is empty/],
    ["check line-dda roster.csv", 1, /one of kind\s+table marks a sheet/],
    ["check line-dda two", 1, /Also handed in, and not graded: final.js\./],
    ["trace dda-steep 1 1 5 8", 0, /DDA line: drawLine\(1, 1, 5, 8\)/],
    ["check line-dda right.js --out right.js/report.txt", 2, /Cannot write .*a file stands where a folder is needed/],
    ["check line-dda", 2, /missing required argument/],
    ["check --help", 0, /--sandbox/],
  ])("%s exits with %i", async (line, code, said) => {
    const outcome = await run(line);
    expect([outcome.code, outcome.stdout + outcome.stderr]).toEqual([code, expect.stringMatching(said)]);
  });

  test("a failure fits one screen, has no colour in a pipe, and shows the mistake once", async () => {
    const { code, stdout } = await run("check bresenham-1-1-8-5 short.js --no-locate", folder(), {
      ...process.env,
      FORCE_COLOR: "1",
    });
    expect(code).toBe(1);
    expect(stdout.split("\n").slice(2, 14)).toEqual([
      "      10  Full marks",
      "  less 1  The last pixel is missing.",
      "       9  Your mark",
      "",
      "Likely cause: The last pixel is missing.",
      "  Smallest failing input: drawLine(0, 0, 1, 0)",
      "",
      "   0 │ ● ○     ● right  ○ missing  × extra",
      "     └────",
      "       0 1",
      "",
      "  (1, 0) is missing.",
    ]);
    expect([stdout.split("\n").length <= 29, stdout.match(/Smallest/g).length]).toEqual([true, 1]);
  });

  test("JSON is one object and nothing else, whatever the program prints", async () => {
    const cwd = folder({ "loud.js": `console.log("hello");\n${SHORT_LINE}` });
    const result = JSON.parse((await run("check line-bresenham loud.js --format json --seed 7", cwd)).stdout);
    expect(result).toMatchObject({
      format: 1,
      status: "fail",
      maxScore: 10,
      seed: "7",
      exercises: [{ id: "line-bresenham", sandbox: "quickjs" }],
    });
    expect(result.exercises[0].checks.find(({ id }) => id === "endpoints")).toMatchObject({
      status: "fail",
      counterexample: { input: { x0: 0, y0: 0, x1: 1, y1: 0 }, missing: [[1, 0]], extra: [] },
    });
  });

  test("a student's text cannot reach the terminal as control codes", async () => {
    const cwd = folder({
      "a.js": 'function drawLine() { console.log("\\x1b[2J"); throw new Error("\\x1b]0;title\\x07"); }',
    });
    expect((await run("check line-dda a.js", cwd)).stdout).toMatch(/^[^\p{Cc}]*(\n[^\p{Cc}]*)*$/u);
  });

  test("a missing toolchain is the machine's fault, and no zero", async () => {
    const cwd = folder({ "a.c": "void drawLine(int x0, int y0, int x1, int y1) {}" });
    const { code, stdout } = await run("check line-dda a.c --format json", cwd, { PATH: cwd, HOME: cwd });
    expect([code, JSON.parse(stdout)]).toMatchObject([3, { status: "error", score: null }]);
  });

  test("a rule costs marks only when it has points, and cites the line", async () => {
    const cwd = folder({ "lab.yaml": "algorithm: line-bresenham\nrules: { integer-only: 2 }" });
    expect((await run("check line-bresenham right.js", cwd)).stdout).toMatch(/10 \/ 10[\s\S]*Note: .*line 4/);
    expect((await run("check lab.yaml right.js", cwd)).stdout).toMatch(/8 \/ 10[\s\S]*right.js:4/);
  });

  test("an assignment totals what has a score, and says which file served which exercise", async () => {
    const cwd = scratch({ "lab.yaml": "exercises: [line-dda, circle-midpoint]", "work/dda.js": RIGHT_LINE });
    expect(JSON.parse((await run("check lab.yaml work --format json", cwd)).stdout)).toMatchObject({
      status: "fail",
      score: 10,
      maxScore: 20,
      exercises: [
        { status: "pass", file: "dda.js" },
        { status: "missing", score: null },
      ],
    });
  });

  test("--watch grades again on a save", async () => {
    const cwd = folder();
    const child = spawn(process.execPath, [bin, "check", "line-dda", "short.js", "--watch"], { cwd });
    let shown = "";
    child.stdout.on("data", (chunk) => {
      shown += chunk;
    });
    await once(child.stderr, "data");
    writeFileSync(join(cwd, "short.js"), RIGHT_LINE);
    await once(child.stderr, "data");
    child.kill("SIGINT");
    await once(child, "close");
    expect(shown).toMatch(/last pixel is missing[\s\S]*10 \/ 10/);
  });
});

describe("trace", () => {
  test("takes negative numbers as typed", async () => {
    expect(JSON.parse((await run("trace line-bresenham 0 0 -2 -1 --format json")).stdout)).toEqual({
      format: 1,
      pixels: [
        [0, 0],
        [-1, -1],
        [-2, -1],
      ],
      steps: [
        { x: 0, y: 0, d: 0 },
        { x: -1, y: -1, d: -2 },
        { x: -2, y: -1, d: 0 },
      ],
    });
    expect((await run("trace point-round -2.5 -.7 --format csv")).stdout).toBe("x,y\n-2,-1\n");
  });

  test.each([
    ["trace line-dda 1 2 3", /takes 4 numbers \(x0 y0 x1 y1\)/],
    ["trace circle-midpoint 2.5", /r must be a whole number/],
    ["trace circle-midpoint 1e9", /outside the limits/],
    ["trace koch-curve 0 0 9 0 40", /depth is 40/],
    ["trace line-dda 0 0 x 1", /not a number/],
  ])("%s is wrong usage", async (line, said) => {
    expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(said) });
  });

  test("ends quietly when its reader closes the pipe", async () => {
    const child = spawn(process.execPath, [bin, "trace", "fill-triangle", "0", "0", "200", "0", "0", "200"]);
    let complaints = "";
    child.stderr.on("data", (chunk) => {
      complaints += chunk;
    });
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], complaints]).toEqual([0, ""]);
  });

  test.skipIf(!existsSync("/dev/full"))("reports a full disk", async () => {
    expect(await run("trace line-dda 0 0 5 2 --out /dev/full")).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/disk is full/),
    });
  });
});

test("list groups the exercises by topic, in teaching order", async () => {
  const { stdout } = await run("list");
  expect(stdout.match(/^[A-Z]\w+$/gm)).toEqual([
    "Points",
    "Lines",
    "Circles",
    "Ellipses",
    "Arcs",
    "Fills",
    "Transforms",
    "Clipping",
    "Curves",
    "Fractals",
    "Assignments",
  ]);
  expect(stdout.match(/(?<=Lab )\d/g).join("")).toBe("1234567");
});

test("start writes a starter that earns nothing, and never replaces work unasked", async () => {
  const cwd = scratch();
  expect((await run("start circle-midpoint", cwd)).code).toBe(0);
  expect(readdirSync(cwd)).toEqual(["circle-midpoint.statement.md", "circle-midpoint.ts"]);
  expect((await run("check circle-midpoint circle-midpoint.ts", cwd)).stdout).toMatch(/ 0 \/ 10/);
  writeFileSync(join(cwd, "circle-midpoint.ts"), "// mine");
  expect((await run("start circle-midpoint", cwd)).stdout).toMatch(/Kept circle-midpoint.ts/);
  expect(readFileSync(join(cwd, "circle-midpoint.ts"), "utf8")).toBe("// mine");
});

describe("new", () => {
  test.each(["code", "table", "assignment"])(
    "writes a %s file that validates, and does not replace it",
    async (kind) => {
      const cwd = scratch();
      const codes = [];
      for (const line of [`new lab --kind ${kind}`, "validate lab.yaml", "new lab"])
        codes.push((await run(line, cwd)).code);
      expect(codes).toEqual([0, 0, 2]);
    },
  );

  test.each(ALGORITHMS)("writes a usable file for $id", async ({ id }) => {
    const file = join(scratch(), "lab.yaml");
    await newFile(file, { algorithm: id, kind: "code" });
    expect((await loadAssignment(file)).exercises[0].algorithm).toBe(id);
  });
});

test("validate exits with 1 on a fault", async () => {
  expect((await run("validate lab.yaml", scratch({ "lab.yaml": "algorithm: line-dda\nmatch: trace" }))).code).toBe(1);
});

test("pack does not write a handout over, or around, the instructor's own file", async () => {
  const cwd = scratch({ "lab.yaml": "algorithm: line-dda\nseed: private-one" });
  expect((await run("pack lab.yaml --for student --out . --force", cwd)).code).toBe(2);
  expect(readdirSync(cwd)).toEqual(["lab.yaml"]);
});

test.each([
  ["trace line-dda 0 0 3 1 --out a.svg", "svg"],
  ["trace line-dda 0 0 3 1 --out a.svg --format svg", undefined],
  ["trace line-dda 0 0 3 1 --out a.txt", undefined],
  ["check line-dda . --out a.html", "html"],
])("%s warns if the file's name promises another format", async (line, format) => {
  expect(/add --format (\w+)/.exec((await run(line, scratch())).stderr)?.[1]).toBe(format);
});

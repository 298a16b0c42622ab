import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { bundledFile, bundledIds } from "../../grader/exercise/bundled.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { UsageError } from "../../grader/model/errors.ts";
import { ALGORITHMS } from "../../grader/shapes/algorithms.ts";
import { exerciseFile } from "../support/exercises.ts";
import { root, scratch } from "../support/files.ts";

const schema = JSON.parse(readFileSync(join(root, "exercises/schema.json"), "utf8"));

async function faultsOf(file) {
  const error = await loadAssignment(file).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return error.message.split("\n").map((line) => line.replace(/^.*[\\/](?=[\w-]+\.yaml:)/, ""));
}

test("the schema lists the algorithms, and each has a bundled exercise", () => {
  const ids = ALGORITHMS.map(({ id }) => id);
  expect(schema.definitions.exercise.properties.algorithm.enum).toEqual(ids);
  expect(bundledIds()).toEqual(expect.arrayContaining(ids));
  expect(new Set(bundledIds()).size).toBe(bundledIds().length);
});

test("every bundled file carries its format and meets the schema as an editor reads it", () => {
  const meets = new Ajv({ strictTypes: false }).compile(schema);
  const files = bundledIds().map((id) => parse(readFileSync(bundledFile(id), "utf8")));
  expect(files.filter((data) => data.format !== 1 || !meets(data))).toEqual([]);
});

test("only the algorithm is required", async () => {
  const { exercises } = await loadAssignment(exerciseFile("algorithm: circle-trig\n", "ring.yaml"));
  expect(exercises).toMatchObject([{ id: "ring", kind: "code", points: 10, settings: { match: "shape" } }]);
});

test("all the faults come at once, each with its place and its mend", async () => {
  const text = [
    "algorithm: line-dda",
    "titel: Lab",
    "points: ten",
    "octants: [0]",
    "cases:",
    "  - { x0: 0, y0: 0, x1: 1, y1: 5 }",
    "  - { x0: 0, y0: 0, x1: 1 }",
    "properties: [continuty, coverage]",
    "ties: stay",
  ];
  expect(await faultsOf(exerciseFile(text.join("\n"), "lab1.yaml"))).toEqual([
    'lab1.yaml:2:1  unknown key "titel". Did you mean "title"?',
    'lab1.yaml:3:9  points must be a number, but it is "ten".',
    "lab1.yaml:6:5  this case is not one that the exercise asks for: it is in octant 1, and the exercise asks for 0.",
    "lab1.yaml:7:5  this case needs y1.",
    'lab1.yaml:8:14  unknown property "continuty". Did you mean "continuity"?',
    expect.stringMatching(/^lab1.yaml:8:25 {2}line-dda does not have the property coverage/),
    'lab1.yaml:9:7  line-dda has no tie rule "stay". Use either or up.',
  ]);
});

test.each([
  ["an empty file", "", /must be a map/],
  ["no algorithm", "title: Lab", /"algorithm" is missing/],
  ["a misspelt algorithm", "algorithm: line-bresenam", /Did you mean "line-bresenham"/],
  ["a later format", "format: 2\nalgorithm: line-dda", /format 2 is unknown/],
  ["a format in quotes", 'format: "1"\nalgorithm: line-dda', /Remove its quotes/],
  ["a tab", "algorithm: line-dda\nranges:\n\tx: [0, 9]", /:3:1 {2}a tab is used/],
  ["a key given twice", "algorithm: line-dda\npoints: 1\npoints: 2", /:3:1 {2}this key is given twice/],
  ["a colon in a title", "title: Lab 1: lines\nalgorithm: line-dda", /Put the value in quotes/],
  ["a # in a title", "title: Lab #1\nalgorithm: line-dda", /:1:8 {2}"#1" starts a comment.*title in quotes/],
  ["a # in a prompt", "exercises:\n  - use: line-dda\n    prompt: Draw #3 now", /"#3" .* prompt in quotes/],
  ["a # in a hint", "algorithm: line-dda\nhints:\n  truncation: See slide #4", /"#4" .* hint in quotes/],
  ["a # in a flow map", "exercises: [{ use: line-dda, title: Lab #1 }]", /"#1" starts a comment/],
  ["no space in a case", "algorithm: circle-trig\ncases: [{r:5}]", /^[^\n]*:2:10 {2}put a space .* "r: 5"\.$/],
  ["no space after a key", "algorithm: line-dda\npoints:5\ntitle: Lab", /^[^\n]*put a space .* "points: 5"\.$/],
  ["a case as a list", "algorithm: circle-trig\ncases: [[0, 0, 5]]", /such as \{ xc: \d+, yc: \d+, r: \d+ \}/],
  ["cases as a map", "algorithm: line-dda\ncases: { x0: 1 }", /must be a list, such as \[\{ x0: /],
  [
    "a book's names for the endpoints",
    "algorithm: line-dda\ncases: [{ x1: 1, y1: 1, x2: 8, y2: 5 }]",
    /^(.*no parameter "[xy]2". It takes x0, y0, x1 and y1, in that order.\n?){2}$/,
  ],
  ...[
    "[(0, 20), (30, 5), (30, 35)]",
    "[0, 20, 30, 5, 30, 35]",
    "[[0, 20], [30.5, 5], [30, 35]]",
    "[[0, 20], [30], {}]",
  ].map((points) => [
    `the points ${points}`,
    `algorithm: fill-scanline\nhiddenCases: [{ points: ${points} }]`,
    /^[^\n]*:2:17 {2}points must be a list of \[x, y\] in whole numbers[^\n]*$/,
  ]),
  [
    "a point too far out",
    "algorithm: fill-scanline\ncases: [{ points: [[0, 20000]] }]",
    /^[^\n]*at most 10000, but one is 20000\.$/,
  ],
  ["a number among the files", "algorithm: line-dda\nfiles: [1]", /^[^\n]*must be text, but it is 1\.$/],
  ["a deadline in an exercise", "algorithm: line-dda\nlate: { percentPerDay: 5 }", /belongs to an assignment/],
  ["another shape's range", "algorithm: line-dda\nranges: { r: [1, 5] }", /Choose from x, y, length/],
  [
    "a day that the month lacks",
    "exercises: [line-dda]\nlate: { due: 2026-02-29T17:00:00Z, percentPerDay: 5 }",
    /no day 2026-02-29/,
  ],
  ["a range that runs backwards", "algorithm: circle-trig\nranges: { r: [9, 2] }", /Write \[2, 9\]/],
  ["a radius past the limit", "algorithm: circle-trig\ncases: [{ r: 9000 }]", /r is 9000, outside the range 1 to 2000/],
  ["a fractal too deep", "algorithm: koch-curve\ncases: [{ length: 900, depth: 11 }]", /more than 20000 pieces/],
  [
    "ranges that hold nothing",
    "algorithm: line-dda\nranges: { x: [0, 3], y: [0, 3], length: [9, 12] }",
    /no input fits/,
  ],
  ["another shape's key", "algorithm: circle-trig\noctants: [0]", /octants does not apply to circle-trig/],
  ["an open region", "algorithm: fill-flood\ncases: [{ x: 1, y: 1, region: ['###', '#..', '###'] }]", /needs a wall/],
  ["a hint for no mistake", "algorithm: line-dda\nhints: { truncaton: Round. }", /Did you mean "truncation"/],
  ["rules that take every point", "algorithm: line-dda\nrules: { recursion: 10 }", /leaves none for the drawing/],
  ["an alias inside itself", "algorithm: line-dda\ncases: &a [*a]", /inside the value/],
  ["deep nesting", `algorithm: ${"[".repeat(5000)}${"]".repeat(5000)}`, /nested more than 32 deep/],
  ["a huge file", `prompt: ${"x".repeat(300_000)}`, /over the limit of 256 kB/],
  [
    "aliases that multiply",
    ["a0: &a0 [x, x]", ...Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)].join(
      "\n",
    ),
    /aliases cannot be expanded/,
  ],
])("%s is refused by name", async (_, text, message) => {
  expect((await faultsOf(exerciseFile(text))).join("\n")).toMatch(message);
});

test.each([
  ["a byte-order mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["a Windows code page", (text) => Buffer.from(text, "latin1")],
  ["no-break spaces", (text) => text.replace("  - ", "\u00a0\u00a0-\u00a0")],
])("a file with %s reads as the clean one", async (_, save) => {
  const text = "title: Géométrie\nalgorithm: circle-midpoint\ncases:\n  - { r: 7 }\n";
  const { exercises } = await loadAssignment(join(scratch({ "a.yaml": save(text) }), "a.yaml"));
  expect(exercises).toMatchObject([{ title: "Géométrie", cases: [{ xc: 0, yc: 0, r: 7 }] }]);
});

test("comments, a quoted # and an empty list are no fault", async () => {
  const text = 'title: "Lab #1" #quoted\nprompt: Use C# # a note\nalgorithm: line-dda #note\nhiddenCases:\n';
  expect((await loadAssignment(exerciseFile(text))).exercises).toMatchObject([
    { title: "Lab #1", prompt: "Use C#", hiddenCases: [] },
  ]);
});

test("a damaged file loads or is refused, and nothing else", async () => {
  const sources = ["line-dda", "fill-flood", "lab-lines", "bresenham-1-1-8-5-table"].map((id) =>
    readFileSync(bundledFile(id), "utf8"),
  );
  const keys = Object.keys({ ...schema.definitions.exercise.properties, ...schema.definitions.assignment.properties });
  const spliced = fc
    .tuple(
      fc.constantFrom(...sources),
      fc.nat(700),
      fc.nat(30),
      fc.string({ unit: fc.constantFrom(..."\n :-[]{},&*#'\"!|09x") }),
    )
    .map(([text, at, length, noise]) => text.slice(0, at) + noise + text.slice(at + length));
  const mistyped = fc
    .tuple(fc.constantFrom(...sources), fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 2 }))
    .map(([text, key, value]) => JSON.stringify({ ...parse(text), [key]: value }));
  await fc.assert(
    fc.asyncProperty(fc.oneof(spliced, mistyped), async (text) => {
      const outcome = await loadAssignment(exerciseFile(text)).catch((error) => error);
      expect(outcome instanceof UsageError || outcome.exercises?.length > 0, String(outcome.stack)).toBe(true);
    }),
    { numRuns: 600 },
  );
});

describe("an assignment", () => {
  const assignment = (text, others = {}) => join(scratch({ "lab.yaml": text, ...others }), "lab.yaml");

  test("lists bundled, local and written exercises, with overrides", async () => {
    const text =
      "seed: s\nexercises:\n  - line-dda\n  - { use: sub/ring.yaml, points: 3 }\n  - { id: dot, algorithm: point-floor }";
    const { exercises } = await loadAssignment(
      assignment(text, { "sub/ring.yaml": "algorithm: circle-trig\npoints: 50\ntitle: Ring" }),
    );
    expect(exercises.map(({ id, points, seed }) => [id, points, seed])).toEqual([
      ["line-dda", 10, "s"],
      ["ring", 3, "s"],
      ["dot", 10, "s"],
    ]);
    expect(exercises[1].title).toBe("Ring");
  });

  test("places each fault in the file that holds it", async () => {
    const text = "exercises:\n  - line-da\n  - { use: ring.yaml, naive: true }\n  - line-dda\n  - line-dda";
    expect(await faultsOf(assignment(text, { "ring.yaml": "algorithm: circle-trig\nmatch: pixels" }))).toEqual([
      expect.stringMatching(/^lab.yaml:2:5 .* Did you mean "line-dda"/),
      "lab.yaml:3:23  naive does not apply to circle-trig. Remove it.",
      'lab.yaml:5:5  "line-dda" is listed twice. Give this one its own id.',
      "ring.yaml:2:8  circle-trig cannot be judged by pixels. Use shape.",
    ]);
  });

  test("answers for a fault that only its override makes", async () => {
    expect(await faultsOf(assignment("exercises:\n  - { use: bresenham-1-1-8-5, octants: [1] }"))).toEqual([
      expect.stringMatching(/^lab.yaml:2:5 {2}these overrides do not suit "cases" in bresenham-1-1-8-5.* octant 0/),
    ]);
  });

  test("cannot list itself", async () => {
    expect(await faultsOf(assignment("exercises: [lab.yaml]"))).toEqual([expect.stringMatching(/is an assignment/)]);
  });
});

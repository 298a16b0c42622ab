import { join } from "node:path";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { assignmentStatement } from "../../grader/authoring/statement.ts";
import { findingsOf, validate } from "../../grader/authoring/validate.ts";
import { validationText } from "../../grader/authoring/validation-text.ts";
import { bundledIds } from "../../grader/exercise/bundled.ts";
import { loadAssignment } from "../../grader/exercise/load.ts";
import { findAlgorithm } from "../../grader/shapes/algorithms.ts";
import { rastergrade } from "../support/cli.ts";
import { RIGHT_LINE } from "../support/exercises.ts";
import { scratch } from "../support/files.ts";

const validated = (keys, others = {}) =>
  validate(join(scratch({ "lab.yaml": stringify(keys), ...others }), "lab.yaml"));
const faultsOf = ({ unusable, proofs }) =>
  [
    unusable,
    ...proofs.flatMap(({ findings }) =>
      findings.filter(({ level }) => level === "fault").map(({ message }) => message),
    ),
  ].filter(Boolean);

const isAlgorithm = (id) => findAlgorithm(id) !== undefined;
const isAssignment = (id) => id.startsWith("lab-");

// The known mistakes are tried on each of their exercises below.
test.each(bundledIds().filter(isAssignment))("%s is sound", async (id) => {
  for (const exercise of (await loadAssignment(id)).exercises) {
    expect((await findingsOf(exercise)).filter(({ level }) => level !== "sound")).toEqual([]);
  }
});

/** An exercise on all of an algorithm's inputs. */
const isWhole = (id) =>
  /^(point|line|circle|ellipse|arc|fill)-[a-z]+$/.test(id) || (isAlgorithm(id) && /^(transform|clip|curve)-/.test(id));

test.each(bundledIds().filter(isWhole))("%s is sound, and catches every known mistake", async (id) => {
  const validation = await validate(id);
  expect(faultsOf(validation)).toEqual([]);
  expect(validation.proofs[0].losses.filter(({ lost }) => lost <= 0)).toEqual([]);
});

test.each(bundledIds().filter((id) => !isAssignment(id) && !isWhole(id)))("%s is sound", async (id) => {
  const [exercise] = (await loadAssignment(id)).exercises;
  expect((await findingsOf(exercise)).filter(({ level }) => level === "fault")).toEqual([]);
});

const LINE = { algorithm: "line-bresenham", octants: [0], ranges: { length: [0, 8] } };

test.each([
  [
    "a property that the algorithm does not have",
    { algorithm: "ellipse-polynomial", properties: ["continuity"] },
    /does not have the property continuity/,
  ],
  [
    "a case outside the range",
    { ...LINE, ranges: { x: [0, 9] }, cases: [{ x0: 0, y0: 0, x1: 20, y1: 1 }] },
    /x1 is 20, outside the range 0 to 9/,
  ],
  ["a hidden case outside the octants", { ...LINE, hiddenCases: [{ x0: 0, y0: 0, x1: 1, y1: 4 }] }, /in octant 1/],
  [
    "a trace on a tie with no rule",
    { ...LINE, match: "trace" },
    /drawLine\(0, 0, 2, 1\) has a tie and there is no tie rule/,
  ],
  ["a sample that is not there", { ...LINE, samples: { pass: ["none.js"] } }, /none.js does not exist/],
  [
    "a sample that should pass",
    { ...LINE, samples: { pass: ["short.js"] } },
    /short.js should pass, but gets .* \(last-pixel-missing\)/,
  ],
  [
    "a sample that should fail",
    { ...LINE, samples: { fail: ["right.js"] } },
    /right.js should fail, but gets 10 \/ 10/,
  ],
  ["a starter that is the answer", { ...LINE, starter: { js: RIGHT_LINE } }, /The js starter should fail/],
])("it flags %s", async (_, keys, message) => {
  const validation = await validated(keys, { "right.js": RIGHT_LINE, "short.js": RIGHT_LINE.replace("<=", "<") });
  expect([validation.sound, faultsOf(validation)]).toEqual([false, [expect.stringMatching(message)]]);
});

test("it says what each mistake loses, and which case would catch one that loses nothing", async () => {
  const { sound, proofs } = await validated({ ...LINE, edgeCases: false });
  const loss = (id) => proofs[0].losses.find((one) => one.id === id);
  expect([sound, loss("last-pixel-missing").lost]).toEqual([true, 1]);
  expect(loss("zero-length")).toMatchObject({ lost: 0, advice: "add the case { x0: 0, y0: 0, x1: 0, y1: 0 }" });
  expect(loss("vertical-line").advice).toBe(
    "add the case { x0: 0, y0: 0, x1: 0, y1: 1 }, and widen the exercise to take it",
  );
});

test("an edge case outside the ranges is not offered as a case that will load", async () => {
  const { proofs } = await validated({ ...LINE, ranges: { length: [1, 8] } });
  expect(proofs[0].losses.find(({ id }) => id === "zero-length").advice).toBe(
    "add the case { x0: 0, y0: 0, x1: 0, y1: 0 }, and widen the exercise to take it",
  );
});

test("it proves each exercise of an assignment, and prints what belongs to none", async () => {
  const validation = await validated({
    late: { percentPerDay: 0.1 },
    exercises: ["point-floor", { use: "point-round", cases: [{ x: 450.5, y: 1 }] }],
  });
  expect(validationText(validation, { colour: false })).toMatch(
    /^point-floor\n[^✗]*^point-round\n {2}✗ The case drawPoint\(450.5, 1\).*^! percentPerDay: 0.1 .*has faults/ms,
  );
});

test("it says when a loose match lets a mistake through", async () => {
  const { proofs } = await validated({ algorithm: "line-dda", match: "shape", tolerance: 1.5, ranges: LINE.ranges });
  expect(proofs[0].losses.find(({ id }) => id === "truncation").advice).toMatch(/this match and tolerance accept it/);
});

test("it gives each mistake the price that the statement does", async () => {
  const { stdout } = await rastergrade(["validate", "clip-liang-barsky"]);
  const assignment = await loadAssignment("clip-liang-barsky");
  const stated = [...(await assignmentStatement(assignment)).matchAll(/\| ((?:up to )?[\d.]+) \|$/gm)];
  const listed = [...stdout.matchAll(/loses ((?:up to )?[\d.]+)/g)];
  expect(listed.map(([, price]) => price)).toEqual(stated.map(([, price]) => price));
  expect(stdout).toMatch(/rejected-line-drawn +loses up to 5 \(2\.5 in this trial\)/);
});

import { expect, test } from "vitest";
import { variantAdvice } from "../../grader/classroom/advice.ts";
import { partLabel } from "../../grader/classroom/part-label.ts";
import { toRow } from "../../grader/classroom/row.ts";
import { sentences } from "../../grader/classroom/sentences.ts";

function row(more, review = {}) {
  const exercise = {
    id: "line",
    status: "pass",
    score: 10,
    maxScore: 10,
    checks: [],
    diagnoses: [],
    notes: [],
    ...more,
  };
  const { status, score, maxScore } = exercise;
  const student = { id: "s1", origins: ["s1.js"], notes: [], daysLate: 0, penaltyPercent: 0 };
  return toRow(student, { status, score, maxScore, exercises: [exercise] }, [], {
    ruledOn: new Set(),
    unsettled: [],
    flags: [],
    ...review,
  });
}

const sheet = { columns: [], rows: [] };
const otherProblem = { status: "fail", score: 2, sheet, diagnoses: [{ id: "other-problem", message: "Another." }] };

test("a rival file needs a look even with full marks, and other notes do not", () => {
  const note = "Also handed in, and not graded: s1.ts.";
  expect(row({ notes: ["Either is right.", note] }).concerns).toEqual([note]);
  expect(row({ notes: ["Either is right."] }).concerns).toEqual([]);
});

test("a table for another problem needs a look, and a quarter of the tables earn a warning", () => {
  expect(row(otherProblem).concerns).toEqual([expect.stringContaining("roster or secret")]);
  const rows = (right) => [row(otherProblem), row({}), ...Array(right).fill(row({ sheet }))];
  expect(variantAdvice(rows(3))).toEqual([expect.stringMatching(/^1 of 4 .* the roster or the secret/)]);
  expect(variantAdvice(rows(4))).toEqual([]);
});

test("with variants, so does a table with a column that is mostly wrong, and one with a slip does not", () => {
  const marked = (...marks) => ({
    status: "fail",
    score: 4,
    sheet: { columns: ["p"], rows: marks.map((mark) => [{ text: "1", mark }]) },
  });
  const copied = marked("wrong", "wrong", "right", "wrong");
  expect(row(copied, { hasVariants: true }).concerns).toEqual([expect.stringContaining("somebody else's")]);
  expect(variantAdvice([row(copied, { hasVariants: true })])).toHaveLength(1);
  expect(row(copied).concerns).toEqual([]);
  const unlike = marked("extra", "extra", "extra", "missing", "missing", "missing");
  expect(row(unlike, { hasVariants: true }).concerns).toEqual([expect.stringContaining("somebody else's")]);
  expect(row(marked("right", "wrong", "carried", "carried"), { hasVariants: true }).concerns).toEqual([]);
});

test("a compiler's errors are given without the lines that it quotes", () => {
  const reason = "It does not compile.\na.c:6: expected ';'\n    if (dx) {\na.c:9: stray 'else'";
  const { concerns } = row({ status: "ungradable", score: null, reason, place: { file: "a.c", line: 6 } });
  expect(concerns).toEqual(["It does not compile. a.c:6: expected ';' a.c:9: stray 'else'"]);
});

test("a crash is given in its own words", () => {
  const counterexample = { call: "f(0)", drawn: [], explanation: "Error: no.", place: { file: "s1.js", line: 3 } };
  const checks = [{ status: "fail", counterexample }];
  expect(row({ status: "fail", score: 0, pattern: "Every input fails.", checks })).toMatchObject({
    comment: "Every input fails. f(0), at s1.js:3: Error: no.",
    concerns: ["It scored nothing. Error: no."],
  });
});

test("remarks in one cell do not run into each other", () => {
  expect(sentences(["expected ':'", undefined, "Is it yours?", 'Not "DDA."', "See me"])).toBe(
    `expected ':'. Is it yours? Not "DDA." See me`,
  );
});

test("parts with one title are told apart by their ids", () => {
  const exercises = ["Line", "Line", "Circle"].map((title, at) => ({ id: `q${at + 1}`, title }));
  expect(exercises.map((part) => partLabel(part, { exercises }))).toEqual(["Line (q1)", "Line (q2)", "Circle"]);
});

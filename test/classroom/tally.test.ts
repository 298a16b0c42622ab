import { expect, test } from "vitest";
import { Tally } from "../../grader/classroom/dashboard/tally.ts";

const resultWith = (id, message, sheet) => ({
  exercises: [{ id: "lab", score: 5, checks: [], diagnoses: [{ id, message }], sheet }],
});

test("the class's mistake in a table quotes no student's cell, and one in a program keeps its words", () => {
  const tally = new Tally();
  tally.add(resultWith("wrong-start", 'In row 1, you wrote "7" for p, which is wrong.', { rows: [] }), "one");
  tally.add(resultWith("wrong-start", 'In row 1, you wrote "9" for p, which is wrong.', { rows: [] }), "two");
  tally.add(resultWith("overshoot", "The line goes past its end."), "three");
  expect([...tally.mistakes.values()].map(({ message, count }) => [message, count])).toEqual([
    ["It looks as if the start value is wrong.", 2],
    ["The line goes past its end.", 1],
  ]);
});

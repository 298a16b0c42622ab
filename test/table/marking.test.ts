import { describe, expect, test } from "vitest";
import { answerSheet, blankSheet, tableStatement } from "../../grader/table/statement.ts";
import { csv, grade, line, marks, tableExercise, WORKED, worked } from "./exercises.ts";

/** Rows written as "d,x,y d,x,y". */
const sheet = (header, rows) => `${header}\n${rows.replaceAll(" ", "\n")}`;
const causes = ({ diagnoses }) => diagnoses.map(({ id }) => id);
const circle = (algorithm, r, table) => tableExercise(algorithm, { xc: 0, yc: 0, r }, table);

describe("Bresenham from (1, 1) to (8, 5)", () => {
  test("the worked table gets full marks, and is the key", async () => {
    expect(await grade(worked, csv("d,x,y", WORKED))).toMatchObject({ status: "pass", score: 100, diagnoses: [] });
    expect(answerSheet(worked).trim()).toBe(csv("d,x,y", WORKED));
  });

  test.each(["", "d,x,y\n", "My answer\n", "k,d,x,y\n0,,,\n1,,,\n", blankSheet(worked)])(
    "an empty sheet gets nothing: %j",
    async (content) => {
      const result = await grade(worked, content);
      expect([result.status, result.score, causes(result)]).toEqual(["fail", 0, ["empty-sheet"]]);
    },
  );

  test.each([
    ["wrong-cell", "1,1,1 -5,2,2 3,3,2 2,4,3 -4,5,4 4,6,4 -2,7,5 6,8,5", "... ... ... X.. c.c c.. c.c c.."],
    ["wrong-start", "-3,1,1 5,2,1 -1,3,2 7,4,2 1,5,3 -5,6,4 3,7,4 -3,8,5", "X.. c.c c.. c.c c.. c.. c.. c.."],
    ["other-increment", "1,1,1 9,2,2 3,3,3 -3,4,4 5,5,4 -1,6,5 7,7,5 1,8,6", "... X.. ..c ..c ..c ..c ..c ..c"],
    ["wrong-choice", "1,1,1 -5,2,2 -11,3,3 -3,4,3 5,5,3 -1,6,4 7,7,4 1,8,5", "... ... c.X ... ... ... ... ..."],
    ["wrong-sign", "1,1,1 5,2,2 3,3,2 -3,4,3 5,5,3 -1,6,4 7,7,4 1,8,5", "... X.. ... ... ... ... ... ..."],
    ["wrong-increment", "1,1,1 -4,2,2 4,3,2 -1,4,3 7,5,3 2,6,4 -3,7,5 5,8,5", "... X.. c.. c.. c.. c.. c.c c.."],
  ])("one slip is charged once: %s", async (cause, rows, expected) => {
    const result = await grade(worked, sheet("d,x,y", rows));
    expect([marks(result), causes(result), result.score]).toEqual([expected, [cause], 94.2]);
  });

  test("feedback names the first wrong cell and keeps the right value back", async () => {
    const result = await grade(worked, `Title\n\n${csv("d,x,y", WORKED.with(3, [11, 4, 3]))}`);
    expect(result.diagnoses[0].message).toBe(
      'In row 4 (line 7 of the file), you wrote "11" for d, which is wrong. It looks as if the other increment was added.',
    );
  });

  test("hints can be turned off or reworded", async () => {
    const content = csv("d,x,y", WORKED.with(3, [11, 4, 3]));
    expect((await grade({ ...worked, hints: false }, content)).diagnoses[0]).not.toHaveProperty("hint");
    const reworded = await grade({ ...worked, hints: { "other-increment": "See week 2." } }, content);
    expect(reworded.diagnoses[0].hint).toBe("See week 2.");
  });

  test.each([0, 3, 7])("leaving out row %i costs that row alone", async (at) => {
    const result = await grade(worked, csv("d,x,y", WORKED.toSpliced(at, 1)));
    expect(marks(result).split(" ")).toEqual(Array(8).fill("...").with(at, "___"));
  });

  test("a long gap does not shift the rest", async () => {
    expect(marks(await grade(worked, csv("d,x,y", WORKED.toSpliced(2, 4))))).toBe("... ... ___ ___ ___ ___ ... ...");
  });

  test.each([0, 4, 8])("an extra row at %i costs as one cell does", async (at) => {
    const result = await grade(worked, csv("d,x,y", WORKED.toSpliced(at, 0, [40, 20, 30])));
    expect([marks(result).split(" "), result.score]).toEqual([Array(8).fill("...").toSpliced(at, 0, "+++"), 94.2]);
  });

  test.each([
    ["(2, 3) to (9, 7)", "1,2,3 -5,3,4 3,4,4 -3,5,5 5,6,5 -1,7,6 7,8,6 1,9,7"],
    ["(1, 2) to (8, 6)", "1,1,2 -5,2,3 3,3,3 -3,4,4 5,5,4 -1,6,5 7,7,5 1,8,6"],
    ["(2, 2) to (9, 6)", "1,2,2 -5,3,3 3,4,3 -3,5,4 5,6,4 -1,7,5 7,8,5 1,9,6"],
    ["(1, 1) to (8, 4)", "-1,1,1 5,2,1 -3,3,2 3,4,2 -5,5,3 1,6,3 -7,7,4 -1,8,4"],
    ["(1, 1) to (9, 5)", "0,1,1 -8,2,2 0,3,2 -8,4,3 0,5,3 -8,6,4 0,7,4 -8,8,5 0,9,5"],
  ])("a right table for %s scores low", async (ends, rows) => {
    const result = await grade(worked, sheet("d,x,y", rows));
    expect(result.score).toBeLessThan(20);
    expect(result.diagnoses[0].message).toContain(`This is a table for the line from ${ends}`);
    expect([causes(result), marks(result)]).toEqual([["other-problem"], expect.not.stringMatching(/[+_]/)]);
  });

  test("the last row's d is asked for, and a blank there is told so", async () => {
    expect(tableStatement(worked)).toContain("for the last row too");
    const { diagnoses } = await grade(worked, csv("d,x,y", WORKED.with(7, ["", 8, 5])));
    expect(diagnoses).toMatchObject([{ id: "empty-cell", hint: expect.stringContaining("last row too") }]);
  });

  test("a column that is left out is named as such", async () => {
    const { diagnoses } = await grade(
      worked,
      csv(
        "x,y",
        WORKED.map((row) => row.slice(1)),
      ),
    );
    expect(diagnoses).toMatchObject([{ id: "missing-column", message: "The table has no column headed d." }]);
  });

  test("one miswritten endpoint is only a slip", async () => {
    const result = await grade(worked, csv("d,x,y", WORKED.with(0, [1, 1, 7])));
    expect([marks(result), causes(result)]).toEqual(["..X ... ... ... ... ... ... ...", ["wrong-copy"]]);
  });

  test.each([
    ["counting x", ",1, ,2, ,3, ,4, ,5, ,6, ,7, ,8,"],
    ["pixels that follow made-up values", "0,1,1 0,2,2 0,3,3 0,4,4 0,5,5 0,6,6 0,7,7 0,8,8"],
    ["values that count down", "90,1,1 89,2,2 88,3,3 87,4,4 86,5,5 85,6,6 84,7,7 83,8,8"],
  ])("%s earns little", async (_, rows) => {
    expect((await grade(worked, sheet("d,x,y", rows))).score).toBeLessThan(25);
  });

  const BEFORE = "1,2,2 -5,3,2 3,4,3 -3,5,3 5,6,4 -1,7,4 7,8,5";
  const before = { ...worked, table: { decision: "before" } };

  test("d before the step is right where asked for, with or without the starting pixel", async () => {
    expect((await grade(before, sheet("d,x,y", BEFORE))).status).toBe("pass");
    expect(marks(await grade(before, sheet("d,x,y", `-,1,1 ${BEFORE}`)))).toBe("ggg ... ... ... ... ... ... ...");
  });

  test("the statement asks for the starting pixel's row or excuses it, never both", () => {
    expect(tableStatement(before).match(/Write one row.*|.*included.*/g)).toEqual([
      "Write one row for each pixel after the starting one, which needs no row.",
    ]);
  });

  test("d in the other rows is charged once", async () => {
    for (const result of [await grade(worked, sheet("d,x,y", BEFORE)), await grade(before, csv("d,x,y", WORKED))]) {
      expect(causes(result)).toEqual(["decision-shifted"]);
      expect(result.score).toBeGreaterThan(90);
    }
  });
});

describe("ties", () => {
  const STAYS = "0,0,1 6,1,1 0,2,2 6,3,2 0,4,3 6,5,3 0,6,4";
  const STEPS = "0,0,1 -6,1,2 0,2,2 -6,3,3 0,4,3 -6,5,4 0,6,4";

  test.each([
    ["line-midpoint", "either", STAYS, STEPS],
    ["line-bresenham", "either", STEPS, STAYS],
    ["line-bresenham", "stay", STAYS, STEPS],
  ])("%s with ties: %s charges the other rule once", async (algorithm, ties, right, other) => {
    const exercise = tableExercise(algorithm, line(0, 1, 6, 4), {}, { ties });
    expect((await grade(exercise, sheet("d,x,y", right))).status).toBe("pass");
    const result = await grade(exercise, sheet("d,x,y", other));
    expect([marks(result), causes(result)]).toEqual(["... c.X ... c.c ... c.c ...", ["other-tie-rule"]]);
  });

  test("the midpoint line's D may be halved", async () => {
    const result = await grade(
      tableExercise("line-midpoint", line(0, 1, 6, 4)),
      sheet("D,x,y", STAYS.replaceAll("6,", "3,").replace("0,3,4", "0,6,4")),
    );
    expect([result.status, result.notes.length]).toEqual(["pass", 1]);
  });
});

describe("curves", () => {
  const TEN = [-9, -6, -1, 6, -3, 8, 5, 6].map((p, x) => [p, x, [10, 10, 10, 10, 9, 9, 8, 7][x]]);
  const ten = circle("circle-midpoint", 10);

  test("1 - r and 5/4 - r are both right, and one row past the diagonal is free", async () => {
    expect((await grade(ten, csv("p,x,y", TEN))).status).toBe("pass");
    expect((await grade(ten, csv("p,x,y", [...TEN, [11, 8, 6]]))).status).toBe("pass");
    const quarters = await grade(
      ten,
      csv(
        "p,x,y",
        TEN.map(([p, x, y]) => [`${4 * p + 1}/4`, x, y]),
      ),
    );
    expect([quarters.status, quarters.notes[0]]).toEqual(["pass", expect.stringContaining("5/4 - r")]);
  });

  test("a slip that ends the table early loses no rows", async () => {
    const result = await grade(ten, sheet("p,x,y", "-9,0,10 6,1,10 -7,2,9 0,3,9 -7,4,8 4,5,8 3,6,7"));
    expect(marks(result)).toBe("... X.. c.c c.c c.c c.c c.c");
  });

  test("a wrong update in every row loses what follows from it, but is the only cause", async () => {
    const rows = "-17,0,10 -7,1,10 7,2,10 -7,3,9 15,4,9 13,5,8 19,6,7";
    const result = await grade(circle("circle-bresenham", 10), sheet("d,x,y", rows));
    expect([marks(result), causes(result)]).toEqual(["... X.. X.. X.X X.. X.X X.X ___", ["old-or-new"]]);
  });

  test("rows stay beside their given angles, however wrong they are", async () => {
    const exercise = tableExercise("ellipse-trig", { xc: 0, yc: 0, a: 8, b: 6 });
    const rows = [0, 15, 30, 45, 60, 75, 90].map((t) => {
      const point = [8 * Math.cos(t), 6 * Math.sin(t)];
      return [t, ...point.map((value) => value.toFixed(2)), ...point.map(Math.round)];
    });
    const result = await grade(exercise, csv("t,xf,yf,x,y", rows));
    expect([marks(result), causes(result)]).toEqual([`g....${" gXXXX".repeat(6)}`, ["angle-units"]]);
    const gappy = await grade(exercise, sheet("t,xf,yf,x,y", "0,8,0,8,0 60,50,50,40,40 90,0,6,0,6"));
    expect(marks(gappy)).toBe("g.... g____ g____ g____ gXXXX g____ g....");
  });

  test("a wild slip does not excuse the rest of the work", async () => {
    expect((await grade(ten, sheet("p,x,y", "-9,0,10 -6,1,1"))).score).toBeLessThan(50);
  });

  test("the table for another radius scores low, also without its first row", async () => {
    const eleven = "-10,1,11 -7,2,11 -2,3,11 5,4,10 -6,5,10 5,6,9 0,7,8";
    const result = await grade(circle("circle-midpoint", 10, { decision: "before" }), sheet("p,x,y", eleven));
    expect([result.score, causes(result)[0]]).toEqual([0, "other-problem"]);
  });

  test("adding the centre is charged once", async () => {
    const exercise = tableExercise("circle-midpoint", { xc: 3, yc: 4, r: 10 });
    const result = await grade(
      exercise,
      csv(
        "p,x,y",
        TEN.map(([p, x, y]) => [p, x + 3, y + 4]),
      ),
    );
    expect([marks(result), causes(result)]).toEqual([".Xc .cc .cc .cc .cc .cc .cc .cc", ["not-from-centre"]]);
  });

  const ellipse = tableExercise("ellipse-midpoint", { xc: 0, yc: 0, a: 8, b: 6 });
  const FIRST = "-332,0,6 -224,1,6 -44,2,6 208,3,6 -108,4,5 288,5,5 244,6,4";

  test("the ellipse starts p afresh in region 2", async () => {
    expect((await grade(ellipse, sheet("p,x,y", `${FIRST} -23,7,3 361,8,2 297,8,1 361,8,0`))).status).toBe("pass");
    const result = await grade(ellipse, sheet("p,x,y", `${FIRST} 400,7,3 208,7,2 144,7,1 208,7,0`));
    expect([causes(result), marks(result).slice(-15)]).toEqual([["region-start"], "X.. cc. cc. cc."]);
  });

  test("at d = 0 the two candidates are not equally far from the circle", async () => {
    const exercise = circle("circle-bresenham", 4.6368, { ask: "distances", tolerance: 0.001 });
    const header = "name,x,y,error,radius,distance";
    expect((await grade(exercise, sheet(header, "T,3,4,3.5,5,0.363 S,3,3,-3.5,4.243,0.394"))).status).toBe("pass");
    expect(marks(await grade(exercise, sheet(header, "T,3,4,3.5,5,0.363 S,3,3,-3.5,4.243,0.363")))).toBe("gg... gg..X");
    expect((await grade(exercise, blankSheet(exercise))).score).toBe(0);
  });
});

describe("real numbers", () => {
  const dda = tableExercise("line-dda", line(1, 1, 8, 5));
  const table = (values, ys = [1, 2, 2, 3, 3, 4, 4, 5]) =>
    csv(
      "x,yf,y",
      values.map((value, at) => [at + 1, value, ys[at]]),
    );
  const HUNDREDTHS = [1, 1.57, 2.14, 2.71, 3.28, 3.85, 4.42, 4.99];

  test("a slope rounded to two decimals may drift", async () => {
    expect(marks(await grade({ ...dda, table: { tolerance: 0.005 } }, table(HUNDREDTHS)))).toBe(
      Array(8).fill("...").join(" "),
    );
  });

  test("one decimal is too few", async () => {
    expect(causes(await grade(dda, table([1, 1.6, 2.1, 2.7, 3.3, 3.9, 4.4, 5])))[0]).toBe("too-few-decimals");
  });

  test.each([
    ["line-dda", "x,yf,y", "1,1,1 2,1.6,2 3,2.2,2 4,2.8,3 5,3.4,3 6,4,4 7,4.6,5 8,5.2,5", "too-few-decimals"],
    ["line-dda", "x,yf,y", "1,1,1 2,1.7,2 3,2.4,2 4,3.1,3 5,3.8,4 6,4.5,5 7,5.2,5 8,5.9,6", "wrong-increment"],
    ["line-equation", "x,v,y", "1,1,1 2,1.6,2 3,2.2,2 4,2.8,3 5,3.4,3 6,4,4 7,4.6,5 8,5.2,5", "too-few-decimals"],
    ["line-accumulator", "error,x,y", "0,1,1 -.4,2,2 .2,3,2 -.2,4,3 .4,5,3 0,6,4 -.4,7,5 .2,8,5", "too-few-decimals"],
  ])("%s charges a wrong slope once: %s %s", async (algorithm, header, rows, cause) => {
    const result = await grade(tableExercise(algorithm, line(1, 1, 8, 5)), sheet(header, rows));
    expect([marks(result).match(/X/g), causes(result)]).toEqual([["X"], [cause]]);
  });

  test.each([
    [7, 3],
    [7, 7],
    [6, 4],
    [8, 5],
  ])("the line that runs %i and rises %i from the same start is no wrong slope", async (dx, dy) => {
    const values = Array.from({ length: dx + 1 }, (_, at) => (1 + (at * dy) / dx).toFixed(3));
    const result = await grade(dda, table(values, values.map(Math.round)));
    expect([result.score < 30, causes(result)]).toEqual([true, ["other-problem"]]);
  });

  test.each([
    ["point-round", 1.7, 1, "cut-off"],
    ["point-round", 1.2, 2, "wrong-rounding"],
    ["point-floor", 1.7, 2, "wrong-rounding"],
    ["point-floor", -1.7, -1, "negative-rounding"],
  ])("%s of %d as %i is %s", async (algorithm, x, wrote, cause) => {
    const result = await grade(tableExercise(algorithm, { x, y: 3 }), `xf,yf,x,y\n${x},3,${wrote},3`);
    expect([causes(result), /zero/.test(result.diagnoses[0].hint)]).toEqual([[cause], x < 0]);
  });

  test("cutting off the fraction is named", async () => {
    expect(causes(await grade(dda, table(HUNDREDTHS, [1, 1, 2, 2, 3, 3, 4, 4])))).toEqual(["cut-off"]);
  });
});

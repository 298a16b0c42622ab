import { describe, expect, test } from "vitest";
import { judge } from "../../grader/judge/judge.ts";
import { checkOf, exerciseOf, gradeFunction, roundedLine } from "../support/exercises.ts";

const LINE = { algorithm: "line-bresenham" };
const octant = ({ x0, y0, x1, y1 }) => Math.floor(((Math.atan2(y1 - y0, x1 - x0) / Math.PI) * 4 + 8) % 8);
const hang = { pixels: [], failure: { kind: "hang", message: "It did not finish." } };

describe("credit", () => {
  test("grows with the octants that are right", async () => {
    const scores = [];
    for (const right of [0, 1, 4, 7, 8]) {
      scores.push(
        (
          await gradeFunction(LINE, (input) =>
            octant(input) < right ? roundedLine(input) : [[input.x0 + 50, input.y0]],
          )
        ).score,
      );
    }
    expect(scores).toEqual([...new Set(scores)].sort((a, b) => a - b));
    expect([scores[0], scores[4]]).toEqual([0, 10]);
  });

  test.each([
    ["draws nothing", () => []],
    [
      "ignores its input",
      () => [
        [0, 0],
        [1, 0],
      ],
    ],
  ])("a program that %s earns nothing", async (_, draw) => {
    const { status, score, diagnoses } = await gradeFunction(LINE, draw);
    expect([status, score]).toEqual(["fail", 0]);
    // No mistake is named, and one that plots something gets a hint.
    const plots = draw({ x0: 0, y0: 0, x1: 5, y1: 2 }).length > 0;
    expect(diagnoses.map(({ id }) => id)).toEqual(plots ? ["nothing-earned"] : []);
  });

  test("an edge case costs a small share, and nothing when it is left out", async () => {
    const draw = (input) => (roundedLine(input).length === 1 ? [] : roundedLine(input));
    expect((await gradeFunction(LINE, draw)).score).toBeGreaterThanOrEqual(9.5);
    expect((await gradeFunction(LINE, draw)).score).toBeLessThan(10);
    expect((await gradeFunction({ ...LINE, edgeCases: false }, draw)).status).toBe("pass");
  });

  test.each([0.1, 1, 7, 10, 12.5, 100])(
    "the checks of an exercise worth %f add up to it, and one wrong input loses marks",
    async (points) => {
      const result = await gradeFunction({ ...LINE, points }, (input) =>
        roundedLine(input).slice(input.x1 === 3 && input.y1 === 1 ? 1 : 0),
      );
      expect(result.checks.reduce((sum, { maxScore }) => sum + maxScore, 0)).toBeCloseTo(points, 9);
      expect(result.score).toBeLessThan(points);
    },
  );

  test("weights share out the points", async () => {
    const result = await gradeFunction(
      { ...LINE, edgeCases: false, properties: ["endpoints"], weights: { match: 1, endpoints: 3 } },
      roundedLine,
    );
    expect(result.checks.map(({ id, maxScore }) => [id, maxScore])).toEqual([
      ["match", 2.5],
      ["endpoints", 7.5],
    ]);
  });
});

describe("inputs", () => {
  test.each(["line-equation", "line-dda", "line-accumulator", "line-bresenham", "line-midpoint"])(
    "%s tries at least 500",
    async (id) => {
      const seen = new Set();
      await gradeFunction(id, (input) => seen.add(JSON.stringify(input)) && roundedLine(input));
      expect(seen.size).toBeGreaterThanOrEqual(500);
    },
  );

  test("none leaves the exercise's range, whether generated, mirrored or shrunk", async () => {
    const seen = [];
    const keys = { ...LINE, octants: [6], ranges: { x: [10, 60], y: [20, 70], length: [5, 30] } };
    await gradeFunction(keys, (input) => seen.push(input) && roundedLine(input).slice(0, input.x0 > 30 ? 12 : 99));
    const outside = seen.filter(
      ({ x0, y0, x1, y1 }) =>
        !(x0 >= 10 && x1 <= 60 && y1 >= 20 && y0 <= 70 && x1 >= x0 && y0 - y1 >= Math.max(5, x1 - x0) && y0 - y1 <= 30),
    );
    expect([seen.length > 300, outside]).toEqual([true, []]);
  });

  test("the seed decides the random ones", async () => {
    const inputs = async (seed) => {
      const seen = [];
      await gradeFunction(LINE, (input) => seen.push(input) && roundedLine(input), seed);
      return seen;
    };
    expect(await inputs("a")).toEqual(await inputs("a"));
    expect(await inputs("a")).not.toEqual(await inputs("b"));
  });
});

describe("a failure is shrunk", () => {
  test("to the shortest line that shows it", async () => {
    const result = await gradeFunction(LINE, (input) => roundedLine(input).slice(0, 41));
    expect(checkOf(result, "endpoints").counterexample).toMatchObject({
      input: { x0: 0, y0: 0, x1: 41, y1: 0 },
      missing: [[41, 0]],
      extra: [],
    });
  });

  test("to the nearest place that shows it", async () => {
    const result = await gradeFunction(LINE, (input) => roundedLine(input).map(([x, y]) => [x % 256, y]));
    expect(checkOf(result, "match").counterexample).toMatchObject({ missing: [[256, 0]], extra: [[0, 0]] });
  });

  test("to the smallest radius that shows it", async () => {
    const circle = ({ xc, yc, r }) => {
      const count = Math.min(8 * r, 480);
      return Array.from({ length: count }, (_, k) => [
        xc + Math.round(r * Math.cos((2 * Math.PI * k) / count)),
        yc + Math.round(r * Math.sin((2 * Math.PI * k) / count)),
      ]);
    };
    // 480 samples are a pixel apart at r = 76, and gaps follow soon after.
    const { r } = checkOf(await gradeFunction({ algorithm: "circle-trig" }, circle), "match").counterexample.input;
    expect(r).toBeGreaterThan(76);
    expect(r).toBeLessThan(90);
  });
});

describe("match and ties", () => {
  const down = (input) => roundedLine(input, (value) => Math.ceil(value - 0.5));
  const stepping = (input) => roundedLine(input, (value) => Math.sign(value) * Math.round(Math.abs(value)));
  const backwards = (input) => stepping(input).reverse();
  const status = async (keys, draw) => (await gradeFunction({ ...LINE, ...keys }, draw)).status;

  test("either pixel at a tie passes, with a note, unless there is a rule", async () => {
    expect((await gradeFunction(LINE, down)).notes.join()).toMatch(/midway/);
    expect([
      await status({}, down),
      await status({ ties: "step" }, down),
      await status({ ties: "step" }, stepping),
    ]).toEqual(["pass", "fail", "pass"]);
  });

  test("trace wants the order too", async () => {
    const trace = { match: "trace", ties: "step" };
    expect([await status({}, backwards), await status(trace, backwards), await status(trace, stepping)]).toEqual([
      "pass",
      "fail",
      "pass",
    ]);
  });

  test("reversible wants the same ties from either end", async () => {
    expect([await status({ reversible: true }, stepping), await status({ reversible: true }, roundedLine)]).toEqual([
      "fail",
      "pass",
    ]);
  });

  test("shape takes a 4-connected line, and not one with a gap", async () => {
    const stairs = (input) => {
      const off = ([x, y]) => Math.abs((x - input.x0) * (input.y1 - input.y0) - (y - input.y0) * (input.x1 - input.x0));
      return roundedLine(input).flatMap((to, at, all) =>
        at === 0
          ? [to]
          : [
              [
                [to[0], all[at - 1][1]],
                [all[at - 1][0], to[1]],
              ].sort((a, b) => off(a) - off(b))[0],
              to,
            ],
      );
    };
    const holed = (input) => roundedLine(input).filter((_, at, all) => at !== 3 || all.length < 6);
    const shape = { match: "shape" };
    expect([
      await status({}, stairs),
      await status(shape, stairs),
      await status(shape, holed),
      await status({ ...shape, gap: 1 }, holed),
    ]).toEqual(["fail", "pass", "fail", "pass"]);
  });

  test("a point exercise wants whole numbers", async () => {
    const result = await gradeFunction("point-round", ({ x, y }) => ({
      pixels: [[Math.floor(x + 0.5), Math.floor(y + 0.5)]],
      fractional: x % 1 !== 0,
    }));
    expect(checkOf(result, "match").message).toMatch(/still have a fraction/);
  });
});

describe("running", () => {
  const program = (answer, yDown = false) => ({
    run: async (calls, options) => {
      const answers = [];
      for (const call of calls) if (answers.at(-1)?.failure === undefined) answers.push(answer(call, options));
      return answers;
    },
    restart: async () => undefined,
    about: () => ({ yDown, notes: [] }),
  });
  const lineOf = ({ args: [x0, y0, x1, y1] }) => ({ x0, y0, x1, y1 });
  const statuses = ({ checks }) => [...new Set(checks.map(({ status }) => status))];

  test("a class of inputs is given up after a few hangs, and the others still earn their marks", async () => {
    let hangs = 0;
    const leftwardsHangs = program((call) =>
      call.args[2] < call.args[0] ? ++hangs && hang : { pixels: roundedLine(lineOf(call)) },
    );
    const { octants, diagnoses } = await judge(await exerciseOf(LINE), leftwardsHangs, "seed");
    expect(octants).toEqual(["pass", "pass", "fail", "fail", "fail", "fail", "pass", "pass"]);
    expect([hangs < 30, diagnoses[0].id]).toEqual([true, "endless-loop"]);
  });

  test("a program that is only slow passes", async () => {
    const slow = program((call) => (call.cpuMs < 200 ? hang : { pixels: roundedLine(lineOf(call)) }));
    expect(statuses(await judge(await exerciseOf(LINE), slow, "seed"))).toEqual(["pass"]);
  });

  test.each([1, 300])("state that spoils every call after the first %i costs nothing", async (good) => {
    let calls = 0;
    const stateful = program((call, { fresh }) => ({
      pixels: fresh || calls++ < good ? roundedLine(lineOf(call)) : [],
    }));
    const judgement = await judge(await exerciseOf(LINE), stateful, "seed");
    expect([statuses(judgement), judgement.notes[0]]).toEqual([["pass"], expect.stringMatching(/fresh start/)]);
  });

  test("an arc mirrored throughout is right only where y points down", async () => {
    const mirrored = ({ args: [xc, yc, r, from, to] }) => ({
      pixels: Array.from({ length: to - from + 1 }, (_, at) => [
        xc + from + at,
        yc - Math.round(Math.sqrt(r * r - (from + at) ** 2)),
      ]),
    });
    const exercise = await exerciseOf("arc-polynomial");
    expect(statuses(await judge(exercise, program(mirrored, true), "seed"))).toEqual(["pass"]);
    expect((await judge(exercise, program(mirrored), "seed")).diagnoses.map(({ id }) => id)).toEqual(["mirrored"]);
  });
});

describe("diagnosis", () => {
  const short = (input) => roundedLine(input).slice(0, -1);

  test("an exercise can reword a hint, or turn hints off", async () => {
    const hints = { "last-pixel-missing": "Count the fence posts." };
    expect((await gradeFunction({ ...LINE, hints }, short)).diagnoses[0].hint).toBe("Count the fence posts.");
    expect((await gradeFunction({ ...LINE, hints: false }, short)).diagnoses).toMatchObject([
      { id: "last-pixel-missing", hint: undefined },
    ]);
  });

  test("when nothing fits, the pattern is described and no mistake is named", async () => {
    const bumped = (input) =>
      roundedLine(input).map(([x, y], at) => [
        at === 2 && input.y0 - input.y1 > Math.abs(input.x1 - input.x0) && input.x0 !== input.x1 ? x + 2 : x,
        y,
      ]);
    const { diagnoses, pattern } = await gradeFunction(LINE, bumped);
    expect(diagnoses).toEqual([]);
    expect(pattern).toMatch(/ Only steep lines that run down show it\. .* step 3, chosen when d = /);
  });
});

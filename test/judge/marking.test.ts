/** Properties of the marks, and of the sentences that say which inputs fail. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gradeModel } from "../../grader/authoring/model-program.ts";
import { algorithmOf } from "../../grader/shapes/algorithms.ts";
import { rightDrawing } from "../../grader/shapes/mistake.ts";
import { exerciseOf, gradeFunction } from "../support/exercises.ts";
import { CIRCLE_SLIPS, LINE_SLIPS, slippingCircle, slippingLine } from "./slipping.ts";

describe.each([
  ["line-dda", LINE_SLIPS, slippingLine],
  ["circle-midpoint", CIRCLE_SLIPS, slippingCircle],
])("in %s", (id, slips, program) => {
  test("mending one of two slips never lowers the mark, and either alone is short of full marks", async () => {
    const scoreWith = async (...some) =>
      (
        await gradeFunction(
          id,
          program((slip) => some.includes(slip)),
        )
      ).score;
    const alone = new Map();
    for (const slip of slips) alone.set(slip, await scoreWith(slip));
    expect([await scoreWith(), [...alone].filter(([, score]) => score >= 10)]).toEqual([10, []]);

    const pairs = fc.subarray(slips, { minLength: 2, maxLength: 2 });
    const mendingHelps = fc.asyncProperty(pairs, async ([first, second]) => {
      expect(await scoreWith(first, second)).toBeLessThanOrEqual(Math.min(alone.get(first), alone.get(second)));
    });
    await fc.assert(mendingHelps, { numRuns: 28, ignoreEqualValues: true });
  });
});

const dx = ({ x0, x1 }) => x1 - x0;
const dy = ({ y0, y1 }) => y1 - y0;
const excess = (line) => Math.abs(dy(line)) - Math.abs(dx(line));
const isSlanted = (line) => dx(line) !== 0 && dy(line) !== 0 && excess(line) !== 0;
const winding = ({ x0, y0, x1, y1, x2, y2 }) => (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
const hasLevelEdge = ({ y0, y1, y2 }) => y0 === y1 || y1 === y2 || y0 === y2;

/** What each word of a name means, written apart from the shapes' classes. Words of one list are alternatives. */
const ADJECTIVES = {
  steep: (line) => isSlanted(line) && excess(line) > 0,
  shallow: (line) => isSlanted(line) && excess(line) < 0,
  slanted: isSlanted,
  horizontal: (line) => dy(line) === 0,
  vertical: (line) => dx(line) === 0,
  diagonal: (line) => excess(line) === 0,
  wide: ({ a, b }) => a > b,
  round: ({ a, b }) => a === b,
  tall: ({ a, b }) => a < b,
  clockwise: (triangle) => winding(triangle) < 0,
  anticlockwise: (triangle) => winding(triangle) > 0,
};
const WAYS = { right: (l) => dx(l) > 0, left: (l) => dx(l) < 0, up: (l) => dy(l) > 0, down: (l) => dy(l) < 0 };
const CLAUSES = {
  ...Object.fromEntries(Object.entries(WAYS).map(([way, holds]) => [` that run ${way}`, holds])),
  ...Object.fromEntries(
    ["right", "left"].flatMap((across) =>
      ["up", "down"].map((along) => [` that run ${across} and ${along}`, (l) => WAYS[across](l) && WAYS[along](l)]),
    ),
  ),
  " that run left or down": (line) => WAYS.left(line) || WAYS.down(line),
  " with a negative slope": (line) => dx(line) * dy(line) < 0,
  " centred on the origin": ({ xc, yc }) => xc === 0 && yc === 0,
  " centred away from the origin": ({ xc, yc }) => xc !== 0 || yc !== 0,
  " with a level edge": hasLevelEdge,
  " without a level edge": (triangle) => !hasLevelEdge(triangle),
};
const ADJECTIVE = `(?:${Object.keys(ADJECTIVES).join("|")})`;
const CLAUSE = Object.keys(CLAUSES)
  .sort((a, b) => b.length - a.length)
  .join("|");
const NAME = `((?:${ADJECTIVE}(?:, | and | or | ))*)(?:lines|circles|ellipses|triangles)(${CLAUSE})?`;
const SENTENCES = new RegExp(
  "^(The|This other) fault shows on (every ordinary input that was run|\\d+ of \\d+ ordinary inputs)\\." +
    `( Only ${NAME} show it\\.| Only these show it: ${NAME}(; ${NAME})+\\.)?( No small input shows it\\.)?` +
    "( In \\w+\\([-\\d, ]+\\) the first wrong pixel is step \\d+, chosen when \\w = [-\\d.]+\\.)?$",
);

function isNamedBy(sentence, input) {
  return [...sentence.matchAll(new RegExp(NAME, "g"))].some(([, adjectives, clause]) => {
    const words = adjectives.match(new RegExp(ADJECTIVE, "g")) ?? [];
    return (words.length === 0 || words.some((word) => ADJECTIVES[word](input))) && (!clause || CLAUSES[clause](input));
  });
}

const isLarge = (input) => Math.max(...Object.values(input).map(Math.abs)) > 40;

test.each([
  ["line-bresenham", ["steep", "diagonal", "vertical"], [" that run left", " that run down", " with a negative slope"]],
  ["circle-midpoint", [], [" centred on the origin", " centred away from the origin"]],
  ["ellipse-midpoint", ["wide", "tall"], [" centred on the origin", " centred away from the origin"]],
  ["fill-triangle", ["clockwise", "anticlockwise"], [" with a level edge", " without a level edge"]],
])(
  "in %s, what is said of the failing inputs is grammatical, and true of them and of the example",
  async (id, adjectives, clauses) => {
    const exercise = await exerciseOf(id);
    const context = { algorithm: algorithmOf(id), settings: exercise.settings };
    const traits = [
      ...adjectives.map((word) => ADJECTIVES[word]),
      ...clauses.map((clause) => CLAUSES[clause]),
      isLarge,
    ];
    let described = 0;
    const isTrue = fc.asyncProperty(fc.subarray(traits, { minLength: 1, maxLength: 2 }), async (conditions) => {
      const failing = [];
      const { pattern, deductions } = await gradeModel(exercise, (input) => {
        const { pixels } = rightDrawing(input, context);
        // A hole in a few of them fits no known mistake.
        if (!conditions.every((holds) => holds(input)) || (pixels.length % 5 !== 1 && pixels.length % 12 !== 4))
          return { pixels };
        const holed = pixels.filter((_, at) => at !== Math.floor(pixels.length / 2));
        if (pixels.length > 8) failing.push(input);
        return { pixels: pixels.length > 8 ? holed : pixels };
      });
      if (!pattern) return;
      described++;
      expect(pattern).toMatch(SENTENCES);
      const example = deductions.find((line) => line.id === "other").counterexample;
      const only = /Only [^.]*/.exec(pattern)?.[0];
      expect(failing).toContainEqual(example.input);
      if (only) expect(isNamedBy(only, example.input), `${pattern} ${example.call}`).toBe(true);
      // A hole on the edge of a triangle is no failure.
      if (only && id !== "fill-triangle")
        expect(
          failing.filter((input) => !isNamedBy(only, input)),
          pattern,
        ).toEqual([]);
      if (pattern.includes(" In ")) expect(pattern).toContain(` In ${example.call} `);
    });
    await fc.assert(isTrue, { numRuns: 8 });
    expect(described).toBeGreaterThan(2);
  },
);

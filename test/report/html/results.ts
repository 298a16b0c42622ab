/** Results built by hand, so that these tests depend on the report alone. */

/** The worked problem: Bresenham from (1, 1) to (8, 5). */
export const LINE = {
  expected: [
    [1, 1],
    [2, 2],
    [3, 2],
    [4, 3],
    [5, 3],
    [6, 4],
    [7, 4],
    [8, 5],
  ],
  curve: [
    [
      [1, 1],
      [8, 5],
    ],
  ],
};
LINE.steps = LINE.expected.map(([x, y], index) => ({ x, y, d: [1, -5, 3, -3, 5, -1, 7, 1][index] }));

/** The worked circle of radius 10, about (20, 30). */
const octant = [
  [0, 10],
  [1, 10],
  [2, 10],
  [3, 10],
  [4, 9],
  [5, 9],
  [6, 8],
  [7, 7],
];
export const CIRCLE = {
  centre: [20, 30],
  steps: octant.map(([x, y]) => ({ x, y })),
  expected: octant.flatMap(([a, b]) =>
    [
      [a, b],
      [b, a],
    ].flatMap(([x, y]) => [1, -1].flatMap((sx) => [1, -1].map((sy) => [20 + sx * x, 30 + sy * y]))),
  ),
};

export function levelLine(length) {
  const expected = Array.from({ length }, (_, x) => [x, 0]);
  return { expected, steps: expected.map(([x, y]) => ({ x, y })), curve: [[expected[0], expected.at(-1)]] };
}

export function replaced(pixels, from, to) {
  return pixels.map((pixel) => (String(pixel) === String(from) ? to : pixel));
}

export function example(figure, drawn, more = {}) {
  const less = (pixels, others) => {
    const known = new Set(others.map(String));
    return pixels.filter((pixel) => !known.has(String(pixel)));
  };
  return {
    input: { x0: 1, y0: 1, x1: 8, y1: 5 },
    call: "drawLine(1, 1, 8, 5)",
    explanation: "A pixel is out of place.",
    missing: less(figure.expected, drawn),
    extra: less(drawn, figure.expected),
    drawn,
    figure,
    ...more,
  };
}

/** Step 4 is a row too low. */
export const SLIP = example(LINE, replaced(LINE.expected, [4, 3], [4, 2]), { firstWrongStep: 3 });

export function check(more = {}) {
  return {
    id: "pixels",
    title: "Each pixel is right",
    status: "fail",
    score: 1,
    maxScore: 4,
    message: "It fails.",
    ...more,
  };
}

export function exercise(more = {}) {
  return {
    id: "line",
    title: "Line",
    status: "fail",
    score: 6.5,
    maxScore: 10,
    checks: [],
    diagnoses: [],
    notes: [],
    ...more,
  };
}

export function result(...exercises) {
  const [{ status, score, maxScore }] = exercises;
  return { format: 1, id: "lab", title: "Lab", status, score, maxScore, seed: "1", exercises };
}

export const failing = (counterexample) => result(exercise({ checks: [check({ counterexample })] }));

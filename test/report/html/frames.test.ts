import { expect, test } from "vitest";
import { framesOf, isWrong } from "../../../grader/report/html/frames.ts";
import { wholeView } from "../../../grader/report/html/view.ts";
import { CIRCLE, example, LINE, replaced } from "./results.ts";

const framesFor = (drawing) => framesOf(drawing.figure, wholeView(drawing.figure, drawing.drawn), drawing);
const wrongSteps = (drawing) =>
  framesFor(drawing)
    .filter(isWrong)
    .map(({ number }) => number);

test("a line drawn backwards differs only where a pixel is wrong", () => {
  const frames = framesFor(example(LINE, replaced(LINE.expected, [4, 3], [4, 2]).toReversed()));
  expect(frames.filter(isWrong)).toMatchObject([{ number: 4, missing: [[[4, 3]]], extra: [[[4, 2]]] }]);
});

test("a stray pixel belongs to its column, even when another step is nearer", () => {
  expect(wrongSteps(example(LINE, [...LINE.expected, [2, 5]]))).toEqual([2]);
});

test("a pixel past the end belongs to the last step", () => {
  expect(wrongSteps(example(LINE, [...LINE.expected, [9, 6]]))).toEqual([8]);
});

test("a step of a circle has eight pixels, and four on an axis or a diagonal", () => {
  const frames = framesFor(example(CIRCLE, CIRCLE.expected.toSorted()));
  expect(frames.map(({ drawn }) => drawn.length)).toEqual([4, 8, 8, 8, 8, 8, 8, 4]);
  expect(frames.some(isWrong)).toBe(false);
});

test("a wrong mirror image counts against the step that it mirrors", () => {
  expect(wrongSteps(example(CIRCLE, replaced(CIRCLE.expected, [11, 26], [10, 26])))).toEqual([5]);
});

test("an ellipse is mirrored four ways, although its quadrant holds both (1, 2) and (2, 1)", () => {
  const quadrant = [
    [0, 2],
    [1, 2],
    [2, 1],
    [3, 0],
  ];
  const expected = quadrant.flatMap(([x, y]) => [
    [x, y],
    [0 - x, y],
    [x, 0 - y],
    [0 - x, 0 - y],
  ]);
  const figure = { centre: [0, 0], expected, steps: quadrant.map(([x, y]) => ({ x, y })) };
  expect(framesFor(example(figure, expected)).map(({ drawn }) => drawn.length)).toEqual([2, 4, 4, 2]);
});

test("rows that plot the same pixel all have it", () => {
  const figure = {
    expected: [
      [0, 0],
      [1, 0],
    ],
    steps: [0, 0, 1].map((x) => ({ x, y: 0 })),
  };
  expect(framesFor(example(figure, figure.expected)).map(({ drawn }) => drawn)).toEqual([
    [[[0, 0]]],
    [[[0, 0]]],
    [[[1, 0]]],
  ]);
});

test("a wrong segment is paired with a missing one, not with the right one beside it", () => {
  const [first, second, stray] = [
    [
      [0, 0],
      [9, 0],
    ],
    [
      [9, 0],
      [18, 0],
    ],
    [
      [0, 3],
      [9, 3],
    ],
  ];
  const strokes = { drawn: [stray, first], missing: [second], extra: [stray] };
  const drawing = example({ expected: [], steps: [], strokes: [first, second] }, [], { strokes });
  expect(framesFor(drawing)).toMatchObject([
    { drawn: [first], missing: [], extra: [] },
    { drawn: [stray], missing: [second], extra: [stray] },
  ]);
});

test("where the order is the fault, pixels are paired in order", () => {
  const [a, b, c, ...rest] = LINE.expected;
  expect(wrongSteps(example(LINE, [a, c, b, ...rest], { outOfOrder: true }))).toEqual([2, 3]);
  expect(wrongSteps(example(LINE, [...LINE.expected, [8, 5]], { outOfOrder: true }))).toEqual([8]);
});

test("a step whose pixel is optional stays in the table", () => {
  const figure = { ...LINE, expected: LINE.expected.toSpliced(2, 1) };
  expect(framesFor(example(figure, figure.expected)).map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

/** Picks out, among the numbers that are written in a program, those of its figure. */
import { matchesAny } from "../../../model/habits.ts";
import { wordsOf } from "../../entry/names/words.ts";
import type { Syntax } from "../../syntax/parse.ts";
import type { Routine } from "../../syntax/routine.ts";
import { operatorOf, parts } from "../../syntax/tree.ts";
import type { SceneRequest } from "../way.ts";
import { literalAt, numbersPassedBy } from "./literals.ts";
import { axisOf, cornerLabel, isNamedForOtherOperation, parameterNamed } from "./slots.ts";
import type { Literal, Written } from "./written.ts";

export type Corner = readonly [x: Literal, y: Literal];

const NOT_A_FIGURE =
  /^c?w\b|colou?r|rgb|white|black|red|green|blue|gr[ae]y|yellow|size|screen|display|win|clip(per|ping)?($| (poly|point|win|rect))|view|pivot|cent(er|re)|origin$|^d ?[xy]$|identity|(transl|scal|rot|shear|refle|trans ?form)\w* ?(m|mat|matrix)?$/;

/** Where the exercise has a window, a rectangle is that. Elsewhere it may be the figure. */
function isNotFigure(name: string, { stage }: SceneRequest): boolean {
  const hasWindow = stage.questions.some(({ parameters }) => parameters.length === 4);
  return NOT_A_FIGURE.test(wordsOf(name)) || (hasWindow && /rect$/.test(wordsOf(name)));
}

function inPairs(row: readonly Literal[]): Corner[] {
  return row.length % 2 === 0
    ? row.flatMap((x, at) => (at % 2 === 0 ? [[x, row[at + 1] as Literal] as const] : []))
    : [];
}

function zipped(xs: readonly Literal[], ys: readonly Literal[]): Corner[] {
  return xs.length === ys.length ? xs.map((x, at) => [x, ys[at] as Literal]) : [];
}

const areAll = (row: readonly (Literal | undefined)[], ...values: number[]): boolean =>
  row.every((literal) => values.includes(literal?.value ?? Number.NaN));

/** Rows that are points, with or without the 1 of homogeneous coordinates, or else a row of x over a row of y. */
export function cornersInList({ name, rows }: Written): Corner[] {
  const [first = [], second = [], third] = rows;
  if (rows.length === 1)
    return first.length === 2 || axisOf(name) === undefined
      ? inPairs(first.length === 3 && areAll(first.slice(2), 0, 1) ? first.slice(0, 2) : first)
      : [];
  const isByRows =
    rows.every((row) => row.length === 2) ||
    (rows.every((row) => row.length === 3) &&
      [0, 1].some((value) =>
        areAll(
          rows.map((row) => row[2]),
          value,
        ),
      ));
  if (isByRows) return rows.map((row) => [row[0], row[1]] as Corner);
  return rows.length === 2 || (rows.length === 3 && third && areAll(third, 1)) ? zipped(first, second) : [];
}

/** Such as `x1, y1, x2, y2`, or `p1 = (3, 4)` and `p2 = (5, 6)`. */
function cornersByName(written: readonly Written[]): Corner[] {
  const byLabel = new Map<string, Literal[]>();
  for (const one of written) {
    const [label, axis, literal] = [cornerLabel(one.name), axisOf(one.name), one.rows[0]?.[0]];
    const [pair, ...more] = one.isList ? cornersInList(one) : [];
    if (pair && more.length === 0 && !byLabel.has(one.name)) byLabel.set(one.name, [...pair]);
    if (one.isList || label === undefined || axis === undefined || !literal) continue;
    const corner = byLabel.get(label) ?? [];
    // A variable may start at 0, and be given its value later.
    if (!corner[axis]?.value) corner[axis] = literal;
    byLabel.set(label, corner);
  }
  // C's library has a y0 and a y1, so the fellow of `x1` is often called `y11` or `yy1`.
  const [loneXs = [], loneYs = []] = [1, 0].map((lacking) =>
    [...byLabel.values()].filter((corner) => !corner[lacking]),
  );
  if (loneXs.length === loneYs.length)
    for (const [at, corner] of loneXs.entries()) corner[1] = loneYs[at]?.[1] as Literal;
  const whole = [...byLabel].filter(([, [x, y]]) => x && y);
  const labelled = whole.length > 1 ? whole.filter(([label]) => label !== "") : whole;
  return labelled
    .sort(([a], [b]) => (/start|end/.test(a + b) ? 0 : a.localeCompare(b, "en", { numeric: true })))
    .map(([, corner]) => corner as unknown as Corner);
}

/** "p[" for `p[0].x`, "l" for `lx1`, and nothing for `x1` or `xa`. `x[0]` and `y[0]` count as one array. */
function arrayOf({ name }: Written): string {
  return /^.*\[|^[a-z]+(?=\d+$)/.exec(cornerLabel(name) ?? "")?.[0] ?? "";
}

function listsByAxis(written: readonly Written[]): Corner[] {
  const [xs, ys] = [0, 1].map(
    (axis) =>
      written.find(
        ({ name, rows, isList }) =>
          isList && rows.length === 1 && axisOf(name) === axis && !areAll(rows[0] ?? [], -1, 0, 1),
      )?.rows[0],
  );
  return xs && ys ? zipped(xs, ys) : [];
}

/** The first corner may be written again at the end, to close the figure. */
export function distinctCorners(corners: readonly Corner[]): number {
  const [first, last] = [corners[0], corners.at(-1)];
  return corners.length > 3 && first?.[0].value === last?.[0].value && first?.[1].value === last?.[1].value
    ? corners.length - 1
    : corners.length;
}

const ADDS_POINT = /^(push_back|emplace_back|append|push|add|(add|set)_?(point|vertex))$/i;

/** In `setPoint(0, 20, 100)`, the first number is the corner's place in the list. */
function cornersPassed(numbers: readonly Literal[], place: number): Corner[] {
  const isNumbered = numbers.length === 3 && numbers[0]?.value === place;
  return inPairs(isNumbered ? numbers.slice(1) : numbers.slice(0, 4));
}

/** Habit: writing the corners in a run of calls, each of which adds one to a list or deals with one side. */
function cornersInCalls(routines: readonly Routine[], request: SceneRequest): Corner[][] {
  const isOwn = (name: string): boolean =>
    routines.some((routine) => routine.name === name) && !isNamedForOtherOperation(name, request);
  return routines.flatMap(({ calls, file }) => {
    const callees = new Set(
      calls
        .filter(({ name }) => ADDS_POINT.test(name) || (isOwn(name) && /edge|side/i.test(name)))
        .map(({ callee }) => callee),
    );
    return [...callees]
      .filter((callee) => !isNotFigure(callee, request))
      .map((callee) => {
        const own = calls.filter((call) => call.callee === callee);
        return withoutRepeats(own.flatMap((call, at) => cornersPassed(numbersPassedBy(call, file), at)));
      });
  });
}

export function isSameCorner(one: Corner, other: Corner): boolean {
  return one[0].value === other[0].value && one[1].value === other[1].value;
}

/** The number in an argument such as `100 + tx`. */
function movedLiteral(argument: Syntax, file: string, request: SceneRequest): Literal[] {
  const operands = operatorOf(argument) ? parts(argument) : [];
  const isMoved = operands.length === 2 && operands.some(({ text }) => parameterNamed(text, request));
  return isMoved ? operands.flatMap((operand) => literalAt(operand, file) ?? []) : [];
}

const DRAWS_POINTS = /line|vertex|edge|side|rectangle|triangle/i;

/** Habit: writing the corners in the very calls that draw the answer, as in `line(10 + tx, 20 + ty, ...)`. */
function cornersInAnswer(routines: readonly Routine[], request: SceneRequest): Corner[] {
  return routines.flatMap(({ calls, file }) =>
    calls
      .filter(({ name }) => DRAWS_POINTS.test(name))
      .flatMap(({ args }) => inPairs(args.flatMap((argument) => movedLiteral(argument, file, request)))),
  );
}

function withoutRepeats(corners: readonly Corner[]): Corner[] {
  return corners.filter((corner, at) => corners.findIndex((other) => isSameCorner(corner, other)) === at);
}

/**
 * The pairs of numbers among which a corner may be written again. A fill's sides may be given one by one. Elsewhere a
 * plain pair is left alone as scenery, since it may be the end of an axis or a corner of the window.
 */
export function pairsPassedIn(routines: readonly Routine[], request: SceneRequest): Corner[] {
  const isAboutPoints = (name: string): boolean => DRAWS_POINTS.test(name) || ADDS_POINT.test(name);
  if (request.signature.draws !== "area") return cornersInAnswer(routines, request);
  return routines.flatMap(({ calls, file }) =>
    calls.filter(({ name }) => isAboutPoints(name)).flatMap((call) => inPairs(numbersPassedBy(call, file).slice(0, 4))),
  );
}

const MOST_FIGURES = 3;

/** The likeliest figures. When one is replaced, any other stays as it is, and is then a part of the scenery. */
export function writtenFigures(
  all: readonly Written[],
  routines: readonly Routine[],
  request: SceneRequest,
): Corner[][] {
  const { stage, signature, shapeWords } = request;
  const written = all.filter(
    ({ name, isList, routine }) =>
      (isList || !parameterNamed(name, request)) &&
      !isNotFigure(name, request) &&
      !isNamedForOtherOperation(routine.name, request),
  );
  const [assigned, passed] = [written.filter(({ call }) => !call), written.filter(({ call }) => call)];
  const isForExercise = ({ routine }: Written): boolean => matchesAny(shapeWords.own, wordsOf(routine.name));
  const inCalls = (some: readonly Written[]): Corner[][] =>
    [...new Set(some.map(({ call }) => call))]
      .map((call) => some.filter((one) => one.call === call))
      .flatMap((args) => [
        cornersByName(args),
        ...(signature.takesPoints ? [] : [inPairs(args.flatMap(({ rows }) => rows.flat()))]),
        ...args.filter(({ isList }) => isList).map(cornersInList),
      ]);
  const candidates = [
    ...inCalls(passed.filter(isForExercise)),
    ...assigned
      .filter(({ isList }) => isList)
      .map(cornersInList)
      .filter(({ length }) => length > 1),
    ...(signature.takesPoints ? [] : assigned.map(({ rows: [first = []] }) => inPairs(first))),
    listsByAxis(assigned),
    ...[...new Set(assigned.map(arrayOf))].map((array) =>
      cornersByName(assigned.filter((one) => !one.isList && arrayOf(one) === array)),
    ),
    cornersByName(assigned),
    ...cornersInCalls(routines, request),
    ...inCalls(passed),
    withoutRepeats(cornersInAnswer(routines, request)),
  ];
  const least = signature.draws === "outline" && !stage.window ? 1 : 3;
  const fits = (corners: readonly Corner[]): boolean => {
    const count = distinctCorners(corners);
    // A unit square is a figure. Fewer rows of such numbers are a matrix, and more are steps to neighbours.
    const isPlausible = !areAll(corners.flat(), -1, 0, 1) || (count === 4 && stage.within !== undefined);
    return (stage.vertices ? corners.length === stage.vertices : count >= least && count <= 12) && isPlausible;
  };
  const fitting = candidates.filter(fits).sort((a, b) => Number(a.length === 1) - Number(b.length === 1));
  const keyOf = (corners: readonly Corner[]): string =>
    corners
      .flat()
      .map(({ node }) => node.start)
      .join();
  return [...new Map(fitting.map((corners) => [keyOf(corners), corners])).values()].slice(0, MOST_FIGURES);
}

/** The inputs with which a program is tried before it is graded. They are easy ones, well inside any window. */
import type { FunctionName, Signature } from "../../model/signature.ts";

type Args = readonly number[];

/** A figure, the same moved right, the same moved up, and a larger one. */
export type ProbeSet = readonly [first: Args, right: Args, up: Args, larger: Args];

export const MOVE = [7, 11] as const;

function line(dx: number, dy: number): readonly [Args, Args] {
  const [x, y] = [dx > 0 ? 12 : 42, dy > 0 ? 9 : 39];
  return [
    [x, y, x + dx, y + dy],
    [x + 2, y + 3, x + 1 + 2 * dx, y + 3 + 2 * dy],
  ];
}

const sizes = (first: Args, larger: Args): [Args, Args][] => [
  [
    [31, 27, ...first],
    [35, 42, ...larger],
  ],
];

/** A program may be meant for one octant only, so lines are tried in each until one shows something. */
const OCTANTS = [1, -1].flatMap((x) => [1, -1].flatMap((y) => [line(13 * x, 5 * y), line(5 * x, 13 * y)]));

const FIGURES: Record<FunctionName, readonly (readonly [Args, Args])[]> = {
  drawPoint: sizes([], []),
  drawLine: OCTANTS,
  drawCircle: sizes([13], [23]),
  drawEllipse: sizes([15, 9], [25, 16]),
  drawRotatedEllipse: sizes([15, 9, 0], [25, 16, 0]),
  drawArc: sizes([15, 9, 0, 360], [25, 16, 0, 360]),
  drawUpperArc: sizes([13, -13, 13], [23, -23, 23]),
  boundaryFill: [],
  floodFill: [],
  fillTriangle: sizes([44, 30, 36, 41], [55, 46, 41, 60]),
  kochCurve: sizes([27, 0, 0], [54, 0, 0]),
  cCurve: sizes([32, 0, 0], [64, 0, 0]),
  sierpinskiGasket: sizes([63, 27, 47, 59, 0], [99, 42, 67, 90, 0]),
};

/** A parameter that the program does not take is 0 throughout. */
export function probeSets({ name, parameters }: Signature, missing: readonly string[]): ProbeSet[] {
  const place = (args: Args, dx: number, dy: number): Args =>
    parameters.map((parameter, at) => {
      const move = parameter.role === "x" ? dx : parameter.role === "y" ? dy : 0;
      return missing.includes(parameter.name) ? 0 : (args[at] ?? 0) + move;
    });
  return FIGURES[name].map(([first, larger]) => [
    place(first, 0, 0),
    place(first, MOVE[0], 0),
    place(first, 0, MOVE[1]),
    place(larger, 0, 0),
  ]);
}

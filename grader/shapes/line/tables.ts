import { SLACK } from "../../../reference/arithmetic.ts";
import { axesOf, forwards } from "../../../reference/axes.ts";
import { accumulatorLine } from "../../../reference/line-accumulator.ts";
import { bresenhamLine } from "../../../reference/line-bresenham.ts";
import { ddaLine } from "../../../reference/line-dda.ts";
import { columnLine, equationLine } from "../../../reference/line-equation.ts";
import { midpointLine } from "../../../reference/line-midpoint.ts";
import type { Line, Step } from "../../../reference/types.ts";
import type { Settings } from "../../model/settings.ts";
import type { Column, Method, TableKind } from "../../model/table.ts";
import {
  type Axis,
  chosen,
  counter,
  decisionColumn,
  exact,
  HALVES_UP,
  read,
  recurrence,
  rounded,
  take,
} from "../by-hand/columns.ts";

type Tie = "step" | "stay";

/** `along` moves in every row, by `ahead`. `across` moves in some, by `aside`. */
function frameOf({ x0, y0, x1, y1 }: Line, byColumn: boolean = Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
  const [along, across]: [Axis, Axis] = byColumn ? ["x", "y"] : ["y", "x"];
  const run = { x: x1 - x0, y: y1 - y0 };
  const [ahead, aside] = [run[along] < 0 ? -1 : 1, run[across] < 0 ? -1 : 1];
  const slope = run[along] === 0 ? 0 : run[across] / Math.abs(run[along]);
  const [from, to] = byColumn ? [x0, x1] : [y0, y1];
  const span = `Write one row for each ${along} from ${from} to ${to}, both included.`;
  return { along, across, ahead, aside, slope, from, to, span };
}

/** The slope that the student used in place of the right one. A whole or a wild one would only skip the work. */
function ownSlope(used: number, right: number): { slope: number } | undefined {
  return used * right > 0 && Math.abs(used - right) < 1 && Math.abs(used - Math.round(used)) > SLACK
    ? { slope: used }
    : undefined;
}

function common({ x0, y0, x1, y1 }: Line): Pick<Method, "subject" | "copied" | "guess"> {
  return {
    subject: `the line from (${x0}, ${y0}) to (${x1}, ${y1})`,
    copied: ["x", "y", "xf", "yf", "v"],
    guess: (first, last) => ({ x0: first.x, y0: first.y, x1: last.x, y1: last.y }),
  };
}

export function lineTable(make: (line: Line, settings: Settings) => Method): TableKind {
  return { method: (input, { settings }) => make(input as Line, settings), keepsLength: true };
}

export function equationTable(line: Line, { naive }: Settings): Method {
  const { along, across, ahead, slope, from, span } = frameOf(line, naive || undefined);
  const start = { x: line.x0, y: line.y0 }[across];
  const steps = (row: Step): number => ahead * (row[along] - from);
  // A slope read from one cell is too rough to multiply, so it is added to the row before.
  const follow: Column["follow"] = (row, before) => [
    before?.slope ? read(before, "v") + before.slope * (steps(row) - steps(before)) : start + slope * steps(row),
  ];
  const learn: Column["learn"] = (row, before) => before && ownSlope((read(row, "v") - start) / steps(row), slope);
  return {
    ...common(line),
    terms: [span, HALVES_UP],
    columns: [
      counter(along, ahead),
      exact("v", across, `${across} from the line's equation, before rounding`, { follow, learn }),
      rounded(across, "v"),
    ],
    usual: [along, "v", across],
    rows: take(naive ? columnLine(line) : equationLine(line)),
  };
}

export function ddaTable(line: Line): Method {
  const { along, across, ahead, slope, from, span } = frameOf(line);
  const running = `${across}f`;
  return {
    ...common(line),
    terms: [span, HALVES_UP],
    columns: [
      counter(along, ahead),
      exact(`${along}f`, along, `the running ${along}`, { effort: "counted", follow: (row) => [row[along]] }),
      exact(running, across, `the running ${across}, before rounding`, {
        follow: recurrence((before) => [read(before, running) + (before.slope ?? slope)]),
        learn: (row, before) =>
          before?.[along] === from ? ownSlope(read(row, running) - read(before, running), slope) : undefined,
        mistakes: (_, before) => (before ? { "rounded-early": [before[across] + slope] } : {}),
      }),
      rounded(across, running),
    ],
    usual: [along, running, across],
    rows: take(ddaLine(line)),
  };
}

export function accumulatorTable(line: Line): Method {
  const { along, across, ahead, aside, slope, from, span } = frameOf(line);
  const grown = (before: Step): number => read(before, "error") + (before.slope ?? Math.abs(slope));
  const moves = (before: Step): boolean => grown(before) >= 0.5 - SLACK;
  const error = decisionColumn(
    "error",
    (before, row) => row[across] !== before[across],
    moves,
    (before, _, diagonal) => grown(before) - Number(diagonal),
  );
  return {
    ...common(line),
    terms: [span, `When the error reaches 0.5 exactly, ${across} moves.`],
    columns: [
      counter(along, ahead),
      chosen(across, aside, moves, (before) => Math.abs(grown(before) - 0.5) < 1e-6),
      {
        ...error,
        meaning: "the error when the pixel is plotted, after any 1 has been taken off. It starts at 0",
        aliases: ["e", "err", "d"],
        real: true,
        mistakes: (_, before) => (before ? { "not-reduced": [grown(before)] } : {}),
        learn: (row, before) =>
          before?.[along] === from
            ? ownSlope(read(row, "error") + Math.abs(row[across] - before[across]), Math.abs(slope))
            : undefined,
      },
    ],
    usual: ["error", "x", "y"],
    rows: take(accumulatorLine(line)),
  };
}

/** `scale` is 1/2 for the form that has not been doubled to clear its fraction. */
function integerTable(name: "d" | "D", line: Line, tie: Tie, scale: number): Method {
  const walked = name === "D" ? forwards(line) : line;
  const { along, across, ahead, aside, from, to } = frameOf(walked);
  const { major, minor } = axesOf(walked);
  const increments = { straight: 2 * minor * scale, diagonal: 2 * (minor - major) * scale };
  const moves = (before: Step): boolean => read(before, name) > 0 || (before[name] === 0 && tie === "step");
  const kind = (diagonal: boolean): keyof typeof increments => (diagonal ? "diagonal" : "straight");
  const decision: Column = {
    ...decisionColumn(
      name,
      (before, row) => row[across] !== before[across],
      moves,
      (before, _, diagonal) => read(before, name) + (before[kind(diagonal)] ?? increments[kind(diagonal)]),
    ),
    learn(row, before) {
      if (!before) return undefined;
      const [which, used] = [kind(moves(before)), read(row, name) - read(before, name)];
      return used * increments[which] > 0 ? { [which]: used } : undefined;
    },
  };
  const steps = take(name === "D" ? midpointLine(line, tie) : bresenhamLine(line, tie));
  return {
    ...common(line),
    terms: [
      `Walk the line from ${along} = ${from} to ${along} = ${to}.`,
      `\`${name}\` starts at 2|Δ${across}| - |Δ${along}|.`,
      `When \`${name}\` is exactly 0, ${tie === "step" ? "move diagonally" : `keep the same ${across}`}.`,
    ],
    columns: [counter(along, ahead), chosen(across, aside, moves, (before) => before[name] === 0), decision],
    usual: [name, "x", "y"],
    rows: steps.map((step) => ({ ...step, [name]: read(step, name) * scale })),
    decision: name,
  };
}

function withOtherTie(name: "d" | "D", line: Line, tie: Tie): Method {
  const method = integerTable(name, line, tie === "step" ? "stay" : "step", 1);
  return { ...integerTable(name, line, tie, 1), misreadings: [{ cause: "other-tie-rule", method }] };
}

export function bresenhamLineTable(line: Line, { ties }: Settings): Method {
  return withOtherTie("d", line, ties === "stay" ? "stay" : "step");
}

export function midpointLineTable(line: Line, { ties }: Settings): Method {
  const tie = ties === "step" ? "step" : "stay";
  const note = "Your D is half of the statement's throughout. It has the same signs, so that is accepted.";
  return { ...withOtherTie("D", line, tie), equivalents: [{ note, method: integerTable("D", line, tie, 0.5) }] };
}

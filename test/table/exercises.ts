import { algorithmOf, defaultSettings } from "../../grader/shapes/algorithms.ts";
import { gradeSheet } from "../../grader/table/grade.ts";
import { scratchFile } from "../support/files.ts";

export function tableExercise(algorithm, input, table = {}, settings = {}) {
  return {
    id: "by-hand",
    title: "By hand",
    kind: "table",
    algorithm,
    prompt: "",
    points: 100,
    settings: { ...defaultSettings(algorithmOf(algorithm)), ...settings },
    cases: [input].flat(),
    hints: {},
    table,
  };
}

export const line = (x0, y0, x1, y1) => ({ x0, y0, x1, y1 });

export const worked = tableExercise("line-bresenham", line(1, 1, 8, 5));

/** Bresenham from (1, 1) to (8, 5), as d, x, y. */
export const WORKED = [
  [1, 1, 1],
  [-5, 2, 2],
  [3, 3, 2],
  [-3, 4, 3],
  [5, 5, 3],
  [-1, 6, 4],
  [7, 7, 4],
  [1, 8, 5],
];

export const csv = (header, rows) => [header, ...rows.map((row) => row.join(","))].join("\n");

export const grade = (exercise, content, name = "answer.csv") => gradeSheet(exercise, scratchFile(name, content));

const SYMBOLS = { right: ".", carried: "c", wrong: "X", missing: "_", extra: "+", given: "g" };

/** The marks of a result, one word a row. */
export const marks = ({ sheet }) => sheet.rows.map((row) => row.map(({ mark }) => SYMBOLS[mark]).join("")).join(" ");

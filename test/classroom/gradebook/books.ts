/** Classes made by hand, so that gradebooks can be tried without grading anybody. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { writeGradebooks } from "../../../grader/classroom/gradebook/gradebooks.ts";
import { scratch } from "../../support/files.ts";
import { table } from "../programs.ts";
import { platforms, rosterOf } from "../reading.ts";

/** A score out of 20. */
export const row = (id, score, { student = {}, ...more } = {}) => ({
  student: { id, name: `s${id}`, platformId: id, folder: id, origins: [], penaltyPercent: 0, notes: [], ...student },
  status: score === null ? "missing" : "fail",
  score,
  exactScore: score,
  scoreBeforePenalty: score,
  maxScore: 20,
  unsettled: [],
  isExcused: false,
  isDecided: false,
  exerciseScores: [score],
  mistakes: [],
  comment: "A pixel is missing.",
  concerns: [],
  ...more,
});

export const canvasSheet = (marks, outOf = "20.00") =>
  Papa.unparse([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Lab (5)"],
    ["Points Possible", "", "", "", "", outOf],
    ...Object.entries(marks).map(([id, mark]) => [`s${id}`, id, "", `u${id}`, "A", mark]),
  ]);

const WORKSHEET =
  "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade),Feedback comments";

/** Each entry is a mark, a comment, a name and an email address. */
export const moodleSheet = (entries, outOf = "20.00") =>
  Papa.unparse([
    WORKSHEET.split(","),
    ...Object.entries(entries).map(([id, [mark = "", comment = "", name = `s${id}`, email = `u${id}@example.org`]]) => [
      `Participant ${id}`,
      ...[name, email, "Submitted", mark, outOf, "Yes", "-", comment],
    ]),
  ]);

export async function manifestOf(rows, roster, more = {}) {
  const sheet = roster && (await rosterOf(roster)).sheet;
  return {
    assignment: { id: "lab", title: "Lab", exercises: [] },
    shard: { index: 1, count: 1 },
    layout: sheet?.platform ?? "plain",
    students: rows.map(({ student }) => student),
    unmatched: [],
    sheet,
    ...more,
  };
}

/** A grading folder, and a function that writes its gradebooks and gives what they say. */
export function folder(files = {}) {
  const out = scratch(files);
  mkdirSync(join(out, ".partial"));
  async function publish(rows, roster, more, focus) {
    for (const { student } of rows) {
      mkdirSync(join(out, "students", student.folder), { recursive: true });
      writeFileSync(join(out, "students", student.folder, "report.html"), `Report of ${student.id}`);
    }
    const { files, warnings } = writeGradebooks(
      out,
      await manifestOf(rows, roster, more),
      rows,
      platforms,
      () => "page",
      focus,
    );
    const lines = (file) => (files.some(({ name }) => name === file) ? table(out, file) : []);
    const canvas = lines("canvas.csv").map((line) => [line.ID, Object.values(line).at(-1)]);
    const moodle = lines("moodle.csv").map((line) => [
      line.Identifier.slice(12),
      [line.Grade, line["Feedback comments"]],
    ]);
    return { canvas: Object.fromEntries(canvas.slice(1)), moodle: Object.fromEntries(moodle), warnings };
  }
  return { out, publish };
}

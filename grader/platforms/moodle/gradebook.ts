import { toCsv } from "../../classroom/gradebook/csv.ts";
import { scaled } from "../../classroom/gradebook/scale.ts";
import type { GradebookFormat } from "../../classroom/platform.ts";
import type { Row } from "../../classroom/row.ts";
import type { Manifest } from "../../classroom/store/manifest.ts";

/** Tells our comment from the instructor's when a worksheet comes round a second time. */
const OURS = "Automatic check:";

/** Moodle shows a comment as HTML, and ours can quote a student's code. */
function feedback({ status, comment, student }: Row): string {
  const penalty = student.penaltyPercent > 0 ? `Late: ${student.penaltyPercent}% was taken off.` : "";
  const text = [OURS, status === "pass" ? "All passed." : comment, penalty].filter(Boolean).join(" ");
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** The roster filled in, if it is a Moodle worksheet. A row with no score, and the instructor's own comment, stay as they are. */
function render({ sheet }: Manifest, rows: readonly Row[]): string | undefined {
  if (sheet?.platform !== "moodle") return undefined;
  const rowsById = new Map(rows.map((row) => [row.student.id, row]));
  const filled = sheet.rows.map(([id, cells]) => {
    const row = rowsById.get(id);
    if (!row || row.score === null) return cells;
    return cells.map((cell, at) => {
      if (at === sheet.grade) return scaled(row, sheet.outOf[at] ?? "");
      return at === sheet.feedback && (cell === "" || cell.startsWith(OURS)) ? feedback(row) : cell;
    });
  });
  return toCsv([sheet.header, ...filled]);
}

export const moodleGradebook: GradebookFormat = { file: "moodle.csv", render };

import { toCsv } from "../../classroom/gradebook/csv.ts";
import { scaled } from "../../classroom/gradebook/scale.ts";
import type { GradebookFormat } from "../../classroom/platform.ts";
import { headingKey } from "../../classroom/roster/heading.ts";
import type { Row } from "../../classroom/row.ts";
import type { Manifest } from "../../classroom/store/manifest.ts";

/** An export heads an assignment's column "Title (number)". */
const titleOf = (heading: string): string => /^(.*) \(\d+\)$/.exec(heading)?.[1] ?? "";

function ownColumn(header: readonly string[], { id, title }: Manifest["assignment"]): number {
  const names = [title, id].map(headingKey).filter(Boolean);
  return header.findIndex((heading) => names.includes(headingKey(titleOf(heading))));
}

function advice({ assignment, sheet }: Manifest): string[] {
  if (sheet?.platform !== "canvas" || ownColumn(sheet.header, assignment) >= 0) return [];
  const others = sheet.header.filter(titleOf).map((heading) => `"${heading}"`);
  const mend = ` Its assignments are ${others.join(", ")}. To fill one in, make its name, without the number, the title in your file.`;
  return [
    `The Canvas gradebook has no assignment "${assignment.title}", so importing canvas.csv makes a new one.${others.length > 0 ? mend : ""}`,
  ];
}

/**
 * A gradebook import, if the download or the roster is Canvas's. It has no row for a student without a score, because
 * importing a blank would wipe a mark given by hand.
 */
function render({ assignment, layout, sheet }: Manifest, rows: readonly Row[]): string | undefined {
  const exported = sheet?.platform === "canvas" ? sheet : undefined;
  if (!exported && layout !== "canvas") return undefined;
  const keys = exported?.header.map(headingKey) ?? [];
  const column = ownColumn(exported?.header ?? [], assignment);
  const outOf = exported?.outOf[column]?.replace(",", ".") || String(rows[0]?.maxScore ?? "");
  const cellsById = new Map(exported?.rows);
  const lines = rows.flatMap((row) => {
    const { id, name, platformId } = row.student;
    const canvasId = exported ? id : platformId;
    if (row.score === null || !/^\d+$/.test(canvasId ?? "")) return [];
    const more = ["sisuserid", "sisloginid", "section"].map((key) => cellsById.get(id)?.[keys.indexOf(key)]);
    return [[name ?? id, canvasId, ...more, scaled(row, outOf)]];
  });
  return toCsv([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", exported?.header[column] ?? assignment.title],
    ["Points Possible", "", "", "", "", outOf],
    ...lines,
  ]);
}

export const canvasGradebook: GradebookFormat = { file: "canvas.csv", render, advice };

import { headingKey } from "../roster/heading.ts";
import type { Row } from "../row.ts";
import type { Manifest } from "../store/manifest.ts";
import { toCsv } from "./csv.ts";
import { scaled } from "./scale.ts";

/**
 * A gradebook import, if the download or the roster is Canvas's. It has no row for a student without a score, because
 * importing a blank would wipe a mark given by hand.
 */
export function canvasCsv({ assignment, layout, sheet }: Manifest, rows: readonly Row[]): string | undefined {
  const exported = sheet?.platform === "canvas" ? sheet : undefined;
  if (!exported && layout !== "canvas") return undefined;
  const keys = exported?.header.map(headingKey) ?? [];
  // An export heads an assignment's column "Title (number)".
  const titles = exported?.header.map((title) => headingKey(/^(.*) \(\d+\)$/.exec(title)?.[1] ?? "")) ?? [];
  const column = titles.findIndex(
    (title) => title && [assignment.title, assignment.id].map(headingKey).includes(title),
  );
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

import type { ClassPlatform, GradebookFormat } from "../platform.ts";
import type { Row } from "../row.ts";
import { type Output, saveGradebooks } from "../store/gradebooks.ts";
import type { Manifest } from "../store/manifest.ts";
import { readSent, writeSent } from "../store/sent.ts";
import type { Focus } from "./focus.ts";
import { gradesCsv } from "./grades.ts";
import type { Ledger } from "./ledger.ts";
import { openLedger } from "./ledgers.ts";
import { noticesOf } from "./notices.ts";
import { reportsZip } from "./reports.ts";

/** One that does not apply to this class has no content. It is listed so that an earlier run's copy can be removed. */
interface Gradebook extends Output {
  /** What the summary calls it. */
  readonly label: string;
  readonly warnings?: readonly string[];
}

interface Class {
  readonly out: string;
  readonly manifest: Manifest;
  readonly rows: readonly Row[];
  readonly focus?: Focus;
}

/** Uploading one shard's marks would look like uploading the class's. */
const isWhole = ({ shard }: Manifest): boolean => shard.count === 1;

function adviceOf(gradebook: GradebookFormat, { manifest, rows, focus }: Class): string[] {
  const about = (some: readonly Row[]): string[] => gradebook.advice?.(manifest, some) ?? [];
  if (!focus) return about(rows);
  // What a platform says with no students at all is about the class.
  const ofClass = about([]);
  return about(rows.filter(({ student }) => focus.has(student.id))).filter((line) => !ofClass.includes(line));
}

function marksFor({ name, gradebook }: ClassPlatform, graded: Class, ledger: Ledger): Gradebook[] {
  const { manifest, rows, focus } = graded;
  if (!gradebook) return [];
  const book = { label: `For ${name}`, name: gradebook.file };
  const content = isWhole(manifest) ? gradebook.render(manifest, rows, ledger) : undefined;
  if (!content) return [book];
  const notices = noticesOf({ name, file: gradebook.file, ledger }, manifest, rows, focus);
  return [{ ...book, content, warnings: [...adviceOf(gradebook, graded), ...notices] }];
}

function reportsFor({ id, reports }: ClassPlatform, { out, manifest, rows, focus }: Class): Gradebook[] {
  if (!reports) return [];
  const book = { label: "Reports", name: reports.file };
  return [isWhole(manifest) && manifest.layout === id ? { ...book, ...reportsZip(out, reports, rows, focus) } : book];
}

export interface Written {
  readonly files: readonly Pick<Gradebook, "label" | "name">[];
  readonly warnings: readonly string[];
}

/** Writes all that takes marks out of the grading folder. `page` gives the dashboard, from the names of those files. */
export function writeGradebooks(
  out: string,
  manifest: Manifest,
  rows: readonly Row[],
  platforms: readonly ClassPlatform[],
  page: (names: readonly string[]) => string,
  focus?: Focus,
): Written {
  const graded = { out, manifest, rows, focus };
  const earlier = readSent(out);
  const record = new Map(earlier.record);
  const books: Gradebook[] = [{ label: "Marks", name: "grades.csv", content: gradesCsv(manifest, rows) }];
  for (const platform of platforms) {
    const ledger = openLedger(out, manifest, platform, record);
    books.push(...marksFor(platform, graded, ledger), ...reportsFor(platform, graded));
    if (ledger.sent.size > 0) record.set(platform.id, ledger.sent);
  }
  const present = books.filter(({ content }) => content);
  const dashboard = { label: "Dashboard", name: "index.html", content: page(present.map(({ name }) => name)) };

  // The record goes first, so that no kill can leave a gradebook with a mark that we would not know for ours.
  if (record.size > 0) writeSent(out, record);
  const edits = saveGradebooks(out, [...books, dashboard]);
  return {
    files: [dashboard, ...present].map(({ label, name }) => ({ label, name })),
    warnings: [...earlier.warnings, ...books.flatMap(({ warnings }) => warnings ?? []), ...edits],
  };
}

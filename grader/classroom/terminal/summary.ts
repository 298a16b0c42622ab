/** What `grade` and `merge` say at the end. */
import { join } from "node:path";
import type { Status } from "../../model/result.ts";
import { counted } from "../../report/html/words.ts";
import type { Change } from "../history/changes.ts";
import { idAndName } from "../names.ts";
import type { ClassSummary } from "../publish.ts";
import { shardName } from "../shard.ts";

const OUTCOMES: Readonly<Record<Status | "soFar", string>> = {
  pass: "full marks",
  soFar: "full marks so far, with a part still to be marked",
  fail: "lost marks",
  ungradable: "could not be graded",
  missing: "handed nothing in",
  error: "left blank by a fault of the grader or this machine",
};
const LISTED = 5;
const MOST_CHANGES = 20;

/** A file's name must not be able to move the cursor or start a line of its own. */
export function printable(lines: readonly string[]): string {
  return lines.map((line) => `${line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ")}\n`).join("");
}

function changeLines(heading: string, changes: readonly Change[]): string[] {
  const line = ({ student, name, from, to, why }: Change): string =>
    `  ${idAndName({ id: student, name })}  ${from === to ? from : `${from} → ${to || "none"}`}  ${why}`;
  return changes.length > 0 ? ["", heading, ...changes.slice(0, MOST_CHANGES).map(line)] : [];
}

function regradeLines({ regrade }: ClassSummary, out: string): string[] {
  if (!regrade) return [];
  const { changes, folder } = regrade;
  const moved = changes.filter(({ from, to }) => from !== to);
  const standing = changes.filter(({ from, to }) => from === to);
  const isCut = Math.max(moved.length, standing.length) > MOST_CHANGES;
  return [
    ...changeLines(`${counted(moved.length, "mark")} changed:`, moved),
    ...changeLines(`${counted(standing.length, "mark")} stayed as you decided, though the grader's moved:`, standing),
    `  ${isCut ? "The whole list" : "This list"} and the earlier marks are in ${join(out, folder)}.`,
  ];
}

function outcome(summary: ClassSummary, out: string): string[] {
  const { title, source, shard, counts, passedSoFar, reused, toReview, unmatched, files } = summary;
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  const shown: Record<string, number> = { ...counts, pass: counts.pass - passedSoFar, soFar: passedSoFar };
  const about = [
    counted(total, "student") + (source ? ` from ${source}` : ""),
    shard.count > 1 && shardName(shard),
    reused > 0 && `${reused} unchanged since the last run`,
  ];
  const line = (count: number, text: string): string[] =>
    count > 0 ? [`  ${String(count).padStart(String(total).length)}  ${text}`] : [];
  const strays = [
    "",
    `${counted(unmatched.length, "file")} matched no student:`,
    ...unmatched.slice(0, LISTED).map(({ path, reason }) => `  ${path}  ${reason}`),
    ...(unmatched.length > LISTED ? ["  The dashboard has the rest."] : []),
  ];
  return [
    `${title}: ${about.filter(Boolean).join(", ")}`,
    ...Object.entries(OUTCOMES).flatMap(([status, text]) => line(shown[status] ?? 0, text)),
    ...(unmatched.length > 0 ? strays : []),
    ...regradeLines(summary, out),
    "",
    ...(toReview > 0
      ? [
          `The dashboard lists ${counted(toReview, "student")} for a person to look at. "rastergrade review" settles them.`,
        ]
      : []),
    ...files.map(({ label, name }) => `${label.padEnd(10)}  ${join(out, name)}`),
  ];
}

function troubles({ faults, warnings }: ClassSummary): string[] {
  const blanks = faults.slice(0, LISTED).map(({ reason, students }) => {
    const who = students.length > 3 ? counted(students.length, "student") : students.join(", ");
    return `No mark for ${who}: ${reason}`;
  });
  const advice =
    faults.length > 0
      ? ['Once that is mended, the same "grade" command fills in the blanks. Or mark them with "review".']
      : [];
  const lines = [...warnings, ...blanks, ...advice];
  return lines.length > 0 ? ["", ...lines] : [];
}

/** Prints the outcome, with faults and warnings on standard error, and gives the exit code. */
export function printSummary(summary: ClassSummary, out: string): number {
  process.stdout.write(printable(outcome(summary, out)));
  process.stderr.write(printable(troubles(summary)));
  return summary.faults.length > 0 ? 3 : 0;
}

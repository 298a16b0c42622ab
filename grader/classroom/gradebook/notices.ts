/** What the summary says of the marks that a gradebook leaves out, keeps or replaces. */
import { counted } from "../../report/html/words.ts";
import type { Row } from "../row.ts";
import type { Manifest } from "../store/manifest.ts";
import { type Focus, isInFocus } from "./focus.ts";
import { isHeldBack } from "./held.ts";
import type { Ledger } from "./ledger.ts";

const LISTED = 30;

export function listed(items: readonly string[]): string {
  return items.slice(0, LISTED).join("; ") + (items.length > LISTED ? `; and ${items.length - LISTED} more` : "");
}

export function who({ id, name }: { readonly id: string; readonly name?: string }): string {
  return name && name !== id ? `${name} (${id})` : id;
}

interface Destination {
  /** The platform's name. */
  readonly name: string;
  readonly file: string;
  readonly ledger: Ledger;
}

function heldNotice({ file }: Destination, rows: readonly Row[]): string[] {
  const held = rows.filter(isHeldBack).map(({ student, unsettled }) => `${who(student)} for ${unsettled.join(", ")}`);
  if (held.length === 0) return [];
  return [`${file} holds back ${counted(held.length, "student")} until every part is settled: ${listed(held)}.`];
}

/** We never import a blank, so a mark that we sent and no longer stand by stays on the platform. */
function staleNotice({ name, ledger }: Destination, rows: readonly Row[]): string[] {
  const stale = rows.flatMap((row) => {
    const earlier = isHeldBack(row) || (row.score === null && !row.isExcused) ? ledger.ourMark(row.student.id) : "";
    return earlier ? `${who(row.student)} has ${earlier}` : [];
  });
  if (stale.length === 0) return [];
  return [
    `${name} still has our earlier mark for ${counted(stale.length, "student")} with none now: ${listed(stale)}.`,
  ];
}

function handNotices(
  { name, file, ledger }: Destination,
  { students, replacesMarks }: Manifest,
  focus?: Focus,
): string[] {
  const byId = new Map(students.map((student) => [student.id, student]));
  const named = (id: string): string => who(byId.get(id) ?? { id });
  const entries = ledger.handEntries();
  const marks = entries.marks
    .filter(({ id }) => isInFocus(id, focus))
    .map(({ id, theirs, ours }) => `${named(id)} has ${theirs}${ours ? `, and ours is ${ours}` : ""}`);
  const comments = entries.comments.filter((id) => isInFocus(id, focus)).map(named);
  const notice = (noun: string, items: readonly string[]): string[] => {
    const what = `${counted(items.length, noun)} that a person entered in ${name}`;
    return items.length > 0 ? [`${file} ${replacesMarks ? "replaces" : "keeps"} ${what}: ${listed(items)}.`] : [];
  };
  const notices = [...notice("mark", marks), ...notice("comment", comments)];
  if (notices.length === 0 || replacesMarks) return notices;
  const mend = ['To put ours in their place, run "grade" with --replace-marks.'];
  if (marks.length > 0) mend.push('Reports show our mark until you record yours with "adjust".');
  if (ledger.isNew) mend.push("If those came from another --out, copy its sent.json into this one and run again.");
  return [...notices, mend.join(" ")];
}

/** To be called once the gradebook has been rendered with this ledger. */
export function noticesOf(destination: Destination, manifest: Manifest, rows: readonly Row[], focus?: Focus): string[] {
  const meant = rows.filter(({ student }) => isInFocus(student.id, focus));
  return [
    // Beside each student in focus is their mark, which says if it is held back.
    ...(focus ? [] : heldNotice(destination, rows)),
    ...staleNotice(destination, meant),
    ...handNotices(destination, manifest, focus),
  ];
}

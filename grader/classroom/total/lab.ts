/** A grading folder, cut down to what a total needs. */
import { isHeldBack } from "../gradebook/held.ts";
import { openLedger } from "../gradebook/ledgers.ts";
import { EXCUSED, markValue, scaled } from "../gradebook/scale.ts";
import type { ClassPlatform } from "../platform.ts";
import type { Row } from "../row.ts";
import type { Manifest } from "../store/manifest.ts";
import { readSent } from "../store/sent.ts";
import { type Identity, identify } from "./identity.ts";

export type Mark = (
  | { readonly kind: "scored" /** Of the lab's points. */; readonly share: number }
  | { readonly kind: "missing" | "excused" | "unsettled" }
) & {
  /** The name of the platform, if the mark is one that a person entered there. */
  readonly enteredIn?: string;
};

export interface Attendance {
  readonly identity: Identity;
  readonly mark: Mark;
}

export interface Lab {
  /** Heads its column. */
  readonly name: string;
  readonly points: number;
  readonly students: readonly Attendance[];
  /** How many files of its download belong to nobody. */
  readonly unmatched: number;
}

function ourMark(row: Row): Mark {
  if (row.isExcused) return { kind: "excused" };
  if (isHeldBack(row)) return { kind: "unsettled" };
  if (row.exactScore !== null) return { kind: "scored", share: row.maxScore > 0 ? row.exactScore / row.maxScore : 0 };
  return { kind: row.status === "missing" ? "missing" : "unsettled" };
}

/** A letter grade is a mark, but not one that can be added up. */
function theirMark(text: string, outOf: number): Mark {
  if (text.toUpperCase() === EXCUSED) return { kind: "excused" };
  const value = markValue(text);
  return value === undefined || outOf <= 0 ? { kind: "unsettled" } : { kind: "scored", share: value / outOf };
}

/** Where a gradebook keeps a person's mark instead of ours, so does the total. */
function markReader(folder: string, manifest: Manifest, platform: ClassPlatform | undefined): (row: Row) => Mark {
  const outOf = platform?.gradebook?.column?.(manifest)?.outOf;
  if (!platform || outOf === undefined) return ourMark;
  const ledger = openLedger(folder, manifest, platform, readSent(folder).record);
  return (row) => {
    const theirs = ledger.theirMark(row.student.id);
    const sent = isHeldBack(row) ? "" : row.isExcused ? EXCUSED : scaled(row, outOf);
    if (!theirs || (sent && !ledger.overrules(row.student.id, sent))) return ourMark(row);
    return { ...theirMark(theirs, markValue(outOf) || row.maxScore), enteredIn: platform.name };
  };
}

export function toLab(
  { name, folder }: { readonly name: string; readonly folder: string },
  { manifest, rows }: { readonly manifest: Manifest; readonly rows: readonly Row[] },
  platforms: readonly ClassPlatform[],
): Lab {
  const exporter = platforms.find(({ id }) => id === manifest.sheet?.platform);
  const markOf = markReader(folder, manifest, exporter);
  const identityOf = identify(manifest, platforms);
  return {
    name,
    points: rows[0]?.maxScore ?? 0,
    students: rows.map((row) => ({ identity: identityOf(row.student), mark: markOf(row) })),
    unmatched: manifest.unmatched.length,
  };
}

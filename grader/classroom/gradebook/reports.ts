/** The zip in which a platform takes the students' reports. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";
import { counted } from "../../report/html/words.ts";
import { handedIn } from "../enrol.ts";
import { groupBy } from "../group-by.ts";
import type { ReportsFormat } from "../platform.ts";
import type { Row } from "../row.ts";
import type { Content } from "../store/gradebooks.ts";
import { reportPath } from "../store/results.ts";
import { type Focus, isInFocus } from "./focus.ts";
import { isHeldBack } from "./held.ts";
import { listed, who } from "./notices.ts";

interface Parcel {
  /** Its name in the zip. */
  readonly path: string;
  /** The file that it is read from. */
  readonly source: string;
}

/** A fixed date makes the same reports the same zip. */
const DATE = new Date(2000, 0, 1);
const DEFLATED = 8;

/**
 * Node's zlib is several times quicker than fflate's own code. A gzip file has just what a zip needs: ten bytes of header,
 * the deflated bytes, and then four each for their checksum and their size.
 */
function addFile(zip: Zip, filename: string, bytes: Buffer): void {
  const gzip = gzipSync(bytes, { level: 1 });
  const crc = gzip.readInt32LE(gzip.length - 8);
  const entry: ZipInputFile = { filename, size: bytes.length, crc, compression: DEFLATED, mtime: DATE };
  zip.add(entry);
  entry.ondata?.(null, gzip.subarray(10, -8), true);
}

/** Holds one report in memory at a time. */
function zipped(parcels: readonly Parcel[]): Content {
  return (write) => {
    const zip = new Zip((error, bytes) => {
      if (error) throw error;
      write(bytes);
    });
    for (const { path, source } of parcels) addFile(zip, path, readFileSync(source));
    zip.end();
  };
}

/** What may differ between the reports of students who handed in the same work. */
function personal({ score, scoreBeforePenalty, exerciseScores, unsettled, isExcused, ownComment }: Row): string {
  return JSON.stringify([score, scoreBeforePenalty, exerciseScores, unsettled, isExcused, ownComment]);
}

/** A platform gives a group's file to every member, so it goes only if it is true of them all and private to none. */
export function reportsZip(
  out: string,
  { file, address }: ReportsFormat,
  rows: readonly Row[],
  focus?: Focus,
): { content?: Content; warnings: string[] } {
  const letters = rows.filter(({ student }) => handedIn(student)).map((row) => ({ row, to: address(row.student) }));
  const parcels: Parcel[] = [];
  const unaddressed: Row[] = [];
  const divided: Row[] = [];
  for (const group of groupBy(letters, ({ to }) => to?.audience).values()) {
    const [{ row, to }] = group;
    const ready = group.map((letter) => letter.row).filter((member) => !isHeldBack(member));
    const isAlike = group.every((letter) => personal(letter.row) === personal(row));
    // A decision about one member can cost the whole group its report.
    const isGroupInFocus = group.some((letter) => isInFocus(letter.row.student.id, focus));
    if (!to) unaddressed.push(...ready.filter(({ student }) => isInFocus(student.id, focus)));
    else if (!isAlike) divided.push(...(isGroupInFocus ? ready : []));
    else if (ready.length > 0) parcels.push({ path: to.path, source: join(out, reportPath(row.student.folder)) });
  }
  const leftOut = (some: readonly Row[], why: string): string[] => {
    const names = listed(some.map(({ student }) => who(student)));
    return some.length > 0 ? [`${file} has no report for ${counted(some.length, "student")}, ${why}: ${names}.`] : [];
  };
  return {
    content: parcels.length > 0 ? zipped(parcels) : undefined,
    warnings: [
      ...leftOut(divided, "as a group shares one file and its members' marks or comments differ"),
      ...leftOut(unaddressed, "with no uploaded file to answer"),
    ],
  };
}

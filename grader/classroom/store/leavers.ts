/** The students of an earlier run whose results the next run would remove, or replace with "missing". */
import { UsageError } from "../../model/errors.ts";
import { counted } from "../../report/html/words.ts";
import { handedIn } from "../enrol.ts";
import type { Entry, Manifest } from "./manifest.ts";
import { hasResult } from "./results.ts";

/** Throws if they are most of those graded, which means that `--out` or the submissions are not the ones meant. */
export function leavers(out: string, earlier: Manifest, next: Manifest): Entry[] {
  const successors = new Map(next.students.map((entry) => [entry.folder, entry]));
  const saved = earlier.students.filter(({ folder }) => hasResult(out, folder));
  const leaving = saved.filter((entry) => {
    const successor = successors.get(entry.folder);
    return !successor || (handedIn(entry) && !handedIn(successor));
  });
  const [graded, lost] = [saved.filter(handedIn).length, leaving.filter(handedIn).length];
  if (lost <= graded / 2) return leaving;
  throw new UsageError(
    `${out} holds the results of ${counted(graded, "student")}, and this run has no work under the id of ${lost} of them. ` +
      "Nothing was changed. Give --out another folder, or put late work with the rest and grade them all.",
  );
}

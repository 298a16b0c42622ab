/** The students of an earlier run whose results the next run would remove, or replace with "missing". */
import { UsageError } from "../../model/errors.ts";
import { counted } from "../../report/html/words.ts";
import { handedIn } from "../enrol.ts";
import type { Entry, Manifest } from "./manifest.ts";
import { hasResult } from "./results.ts";

/** Whether the run has these students' files all the same, under other ids or as nobody's. */
function isWorkStillThere(leaving: readonly Entry[], { students, unmatched }: Manifest): boolean {
  const paths = new Set([...students.flatMap(({ origins }) => origins), ...unmatched.map(({ path }) => path)]);
  return leaving.some(({ origins }) => origins.some((path) => paths.has(path)));
}

/** Throws if they are most of those graded, which means that `--out`, the roster or the submissions are not the ones meant. */
export function leavers(out: string, earlier: Manifest, next: Manifest): Entry[] {
  const successors = new Map(next.students.map((entry) => [entry.folder, entry]));
  const saved = earlier.students.filter(({ folder }) => hasResult(out, folder));
  const leaving = saved.filter((entry) => {
    const successor = successors.get(entry.folder);
    return !successor || (handedIn(entry) && !handedIn(successor));
  });
  const [graded, lost] = [saved.filter(handedIn).length, leaving.filter(handedIn).length];
  if (lost <= graded / 2) return leaving;
  const advice = isWorkStillThere(leaving, next)
    ? "Their files are there, but ids come from --roster. Use it as the earlier run did, or give --out another folder."
    : "Give --out another folder, or put late work with the rest and grade them all.";
  throw new UsageError(
    `${out} holds the results of ${counted(graded, "student")}, and this run has no work under the id of ${lost} of them. ` +
      `Nothing was changed. ${advice}`,
  );
}

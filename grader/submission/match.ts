import type { Request } from "./program.ts";
import type { Submission } from "./read.ts";
import { snakeCase } from "./signature.ts";

/** For each request, the part of the submission that serves it, or `undefined` when nothing was handed in for it. */
export async function matchFiles(
  submission: Submission,
  requests: readonly Request[],
): Promise<(Submission | undefined)[]> {
  if (requests.length === 1) return [submission.files.length > 0 ? submission : undefined];
  return requests.map(({ exercise, signature }) => {
    const named = submission.sources.filter(({ path }) => path.replace(/^.*\/|\.\w+$/g, "") === exercise);
    const defining = submission.sources.filter(
      ({ text }) => text.includes(signature.name) || text.includes(snakeCase(signature.name)),
    );
    const candidates = (named.length > 0 ? named : defining).map(({ path }) => path);
    return candidates.length > 0 ? { ...submission, candidates } : undefined;
  });
}

import { join } from "node:path";
import { writeWhole } from "../../files/write.ts";
import { githubSummary, renderGithub } from "../github/result.ts";
import { gradeFor, packedAssignment, sandboxForMarks } from "../packs/job.ts";
import { renderClassroom50 } from "./result.ts";

/** Writes to `out`, from where `autograder.py` copies the files as the user who owns the checkout. */
export async function runClassroom50(checkout: string, out: string): Promise<void> {
  const result = await gradeFor(process.env.OWNER, await packedAssignment(), checkout, sandboxForMarks());
  process.stdout.write(renderGithub(result));
  writeWhole(join(out, "result.json"), renderClassroom50(result));
  writeWhole(join(out, "release-body.md"), githubSummary(result));
}

import { join } from "node:path";
import { writeWhole } from "../../../files.ts";
import { renderClassroom50 } from "../../../report/platforms/classroom50.ts";
import { githubSummary, renderGithub } from "../../../report/platforms/github.ts";
import { gradeFor, packedAssignment, sandboxForMarks } from "./packed.ts";

/** Writes to `out`, from where `autograder.py` copies the files as the user who owns the checkout. */
export async function runClassroom50(checkout: string, out: string): Promise<void> {
  const result = await gradeFor(process.env.OWNER, await packedAssignment(), checkout, sandboxForMarks());
  process.stdout.write(renderGithub(result));
  writeWhole(join(out, "result.json"), renderClassroom50(result));
  writeWhole(join(out, "release-body.md"), githubSummary(result));
}

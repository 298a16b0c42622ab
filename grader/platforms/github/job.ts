import { gradeFor, packedAssignment } from "../packs/job.ts";
import { appendStepSummary, renderGithub } from "./result.ts";

/** The step fails unless the marks are full, with the exit codes of `check`. */
export async function runGithub(checkout: string): Promise<void> {
  const { RASTERGRADE_STUDENT, GITHUB_ACTOR } = process.env;
  const result = await gradeFor(RASTERGRADE_STUDENT || GITHUB_ACTOR, await packedAssignment(), checkout, "auto");
  process.stdout.write(renderGithub(result));
  appendStepSummary(result);
  process.exitCode = result.status === "pass" ? 0 : result.status === "error" ? 3 : 1;
}

import { appendFileSync } from "node:fs";
import { gradeFor, packedAssignment } from "../packs/job.ts";
import { githubSummary, renderGithub } from "./result.ts";

/** The step fails unless the marks are full, with the exit codes of `check`. */
export async function runGithub(checkout: string): Promise<void> {
  const { RASTERGRADE_STUDENT, GITHUB_ACTOR, GITHUB_STEP_SUMMARY } = process.env;
  const result = await gradeFor(RASTERGRADE_STUDENT || GITHUB_ACTOR, await packedAssignment(), checkout, "auto");
  process.stdout.write(renderGithub(result));
  if (GITHUB_STEP_SUMMARY) appendFileSync(GITHUB_STEP_SUMMARY, githubSummary(result));
  process.exitCode = result.status === "pass" ? 0 : result.status === "error" ? 3 : 1;
}

/** What a pack's entry script starts: `node platform.worker.js PLATFORM FOLDER…`. */
import { GraderError, UsageError } from "../../model/errors.ts";
import { runClassroom50 } from "../classroom50/job.ts";
import { runGithub } from "../github/job.ts";
import { runGradescope } from "../gradescope/job.ts";
import { runPrairieLearn } from "../prairielearn/job.ts";

const JOBS: Readonly<Record<string, (...folders: string[]) => Promise<void>>> = {
  gradescope: runGradescope,
  github: runGithub,
  prairielearn: runPrairieLearn,
  classroom50: runClassroom50,
};

async function run([platform = "", ...folders]: readonly string[]): Promise<void> {
  const job = JOBS[platform];
  if (!job || folders.length !== job.length) throw new UsageError("Start this with the pack's own entry script.");
  await job(...folders);
}

run(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof GraderError || error instanceof UsageError ? error.message : error);
  process.exitCode = 3;
});

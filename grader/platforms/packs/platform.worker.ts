/** What a pack's entry script starts: `node platform.worker.js PLATFORM FOLDER…`. */
import { GraderError, UsageError } from "../../model/errors.ts";
import { findPlatform } from "../platforms.ts";

async function run([id = "", ...folders]: readonly string[]): Promise<void> {
  const job = await findPlatform(id)?.job?.();
  if (!job || folders.length !== job.length) throw new UsageError("Start this with the pack's own entry script.");
  await job(...folders);
}

run(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof GraderError || error instanceof UsageError ? error.message : error);
  process.exitCode = 3;
});

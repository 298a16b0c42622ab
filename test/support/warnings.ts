import { openSandbox } from "../../grader/sandbox/sandbox.ts";

/**
 * Gives `action` a sandbox in which the product builds as it always does, except that its option `silence` gives way to
 * `strict`. Resolves to what the compiler said of each build that had that option.
 */
export async function strictBuilds({ silence, strict }, action) {
  const sandbox = await openSandbox("auto");
  const builds = [];
  async function build(command) {
    const args = command.args.flatMap((arg) => (arg === silence ? strict : [arg]));
    const built = await sandbox.build({ ...command, args });
    if (!command.args.includes(silence)) return built;
    builds.push({ args, output: built.output });
    if (built.code !== 0) throw new Error(built.output);
    return built;
  }
  try {
    await action({ ...sandbox, build });
  } finally {
    await sandbox.close();
  }
  return builds;
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";

const NO_TOOLS = "PATH= ";

/**
 * Runs a line of `commands.txt` with the package that is built in `root`. Gives its exit code or signal, what it printed,
 * and the names that it added to `cwd`.
 */
export async function runLine(root, line, cwd) {
  const args = line.replace(NO_TOOLS, "").split(" ");
  // CI's own variables, such as GITHUB_STEP_SUMMARY, would change what some formats do.
  const { PATH, HOME, TMPDIR } = process.env;
  const env = { PATH: line.startsWith(NO_TOOLS) ? "" : PATH, HOME, TMPDIR };
  const before = readdirSync(cwd);
  const child = spawn(process.execPath, [join(root, "dist/rastergrade.js"), ...args], { cwd, env });
  let stdout = "";
  child.stdout.setEncoding("utf8").on("data", (chunk) => {
    stdout += chunk;
    // It would go on for ever, so it is interrupted at its first report.
    if (args.includes("--watch")) child.kill("SIGINT");
  });
  const [stderr, [code, signal]] = await Promise.all([text(child.stderr), once(child, "close")]);
  return { exit: code ?? signal, stdout, stderr, adds: readdirSync(cwd).filter((name) => !before.includes(name)) };
}

/** The ids in what `list` prints. */
export const listedIds = (listing) => [...listing.matchAll(/^ {2}(\S+)/gm)].map(([, id]) => id);

/** Chooses the Python that runs a submission. */
import { execFile } from "node:child_process";
import { closeSync, openSync, readSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, parse } from "node:path";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import { isPublic, missingTool } from "../../sandbox/tools.ts";

const QUESTION = "import sys; sys.version_info >= (3, 8) and sys.stdout.write(sys.executable)";

/** Kept in memory only: a path stored on disk would outlive a change of version, and say what to run to whoever can write it. */
const answers = new Map<string, Promise<string | undefined>>();

function isScript(path: string): boolean {
  const start = Buffer.alloc(2);
  const file = openSync(path, "r");
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return start.toString() === "#!";
}

function isPlainlyUsable(path: string): boolean {
  return Number(/^python3\.(\d+)$/.exec(basename(path))?.[1]) >= 8 && !isScript(path);
}

/** What it prints, if it succeeds. It is run from the root folder, as a version manager would obey a file in the submission's. */
export function askPython(tool: string, args: readonly string[]): Promise<string | undefined> {
  const key = JSON.stringify([tool, args]);
  const answer =
    answers.get(key) ??
    new Promise<string | undefined>((resolve) => {
      execFile(tool, ["-E", ...args], { cwd: parse(homedir()).root, timeout: 30_000 }, (error, output) =>
        resolve(error || !output ? undefined : output),
      );
    });
  answers.set(key, answer);
  return answer;
}

/** A binary whose name gives its version comes first. A shim cannot run in the sandbox, and takes 100 ms to ask. */
export async function findInterpreter(sandbox: Pick<Sandbox, "tools" | "isolation">): Promise<string> {
  const tools = sandbox.tools(["python3", "python"]);
  const plain = tools.find(isPlainlyUsable);
  if (plain) return plain;
  for (const tool of tools) {
    const path = await askPython(tool, ["-S", "-c", QUESTION]);
    if (path && (sandbox.isolation !== "unprivileged" || isPublic(path))) return realpathSync(path);
  }
  throw missingTool("Python 3.8 or later", "python3");
}

import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { bin } from "../support/cli.ts";
import { scratch } from "../support/files.ts";

export const until = (condition) => vi.waitUntil(condition, { timeout: 170_000, interval: 10 });

export const savedCount = (out) => (existsSync(join(out, "records")) ? readdirSync(join(out, "records")).length : 0);

/** Starts the command with a temporary folder of its own, by which its processes can be told from any others. */
export function start(args) {
  const temporary = scratch();
  const child = spawn(process.execPath, [bin, ...args], { env: { ...process.env, TMPDIR: temporary } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output })));
  const commandLine = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, "utf8");
    } catch {
      return "";
    }
  };
  const all = () => (existsSync("/proc") ? readdirSync("/proc").filter((name) => /^\d+$/.test(name)) : []);
  const processes = () => all().filter((pid) => commandLine(pid).includes(temporary));
  const tidy = () => until(() => processes().length === 0 && readdirSync(temporary).length === 0);
  return { child, ended, processes, tidy };
}

/** Every file under a folder, by its path there. */
export function contents(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect } from "vitest";
import { fixture, root, scratch } from "../support/files.ts";
import { runLine } from "./run.ts";

export const read = (...path) => readFileSync(join(...path), "utf8");
export const readJson = (...path) => JSON.parse(read(...path));
export const readCsv = (...path) => Papa.parse(read(...path), { header: true, skipEmptyLines: true }).data;

/** Each folder of fixtures/releases. record.ts writes one. */
export const RELEASES = readdirSync(fixture("releases")).map((name) => {
  const stored = fixture("releases", name);
  return { name, stored, surface: readJson(stored, "surface.json") };
});

export function copyOf(folder) {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

/** Runs today's command, and holds it to an exit code. */
export async function today(line, cwd, exit = 0) {
  const ran = await runLine(root, line, cwd);
  expect(ran.exit, `${line}\n${ran.stdout.slice(0, 2000)}${ran.stderr}`).toBe(exit);
  return ran;
}

/** Every file under a folder, with those whose names start with a dot. */
export function filesIn(...path) {
  return readdirSync(join(...path), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(join(...path).length + 1));
}

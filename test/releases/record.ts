/**
 * Records a release, for the tests beside this file to hold every later build to. Copy the last release's `inputs` to
 * fixtures/releases/NAME, add a line to its `commands.txt` for whatever is new, and run:
 *
 *     npx tsx test/releases/record.ts BUILT_RELEASE fixtures/releases/NAME
 */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { WRITES } from "./layout.ts";
import { listedIds, runLine } from "./run.ts";

const [release, folder] = process.argv.slice(2).map((path) => resolve(path));
const read = (...path) => readFileSync(join(...path), "utf8");
const printed = async (line) => (await runLine(release, line, folder)).stdout;

/** The entries under a heading of `--help`, each unwrapped to one line. */
function entriesUnder(heading, help) {
  const section = help.split("\n\n").find((part) => part.startsWith(`${heading}:`));
  const entries = section.split(/\n {2}(?=\S)/).slice(1);
  return entries.map((entry) => entry.replace(/\s*\n\s*/g, " "));
}

const firstWord = (entry) => entry.split(" ")[0];

/** Each flag, with its choices if it has any. */
function flagsIn(help) {
  const flags = entriesUnder("Options", help).flatMap((entry) => {
    const names = entry.split("  ")[0].match(/-[\w-]+/g);
    const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(entry)?.[1].match(/[^", ]+/g) ?? [];
    return names.map((name) => [name, choices]);
  });
  return Object.fromEntries(flags);
}

async function commandLine() {
  const help = await printed("--help");
  const commands = {};
  for (const name of entriesUnder("Commands", help).map(firstWord)) {
    const { "-h": _short, "--help": _long, ...own } = name === "help" ? {} : flagsIn(await printed(`help ${name}`));
    commands[name] = own;
  }
  const exitCodes = entriesUnder("Exit codes", help).map(firstWord).map(Number);
  return { flags: Object.keys(flagsIn(help)), commands, exitCodes };
}

async function api() {
  const { exports } = JSON.parse(read(release, "package.json"));
  const values = Object.entries(await import(pathToFileURL(join(release, exports["."].default)).href));
  const typeLists = [...read(release, exports["."].types).matchAll(/^export type \{(.*?)\}/gms)];
  return {
    paths: Object.keys(exports),
    values: Object.fromEntries(values.map(([name, value]) => [name, typeof value])),
    types: typeLists.flatMap(([, names]) => names.match(/\w+/g)),
  };
}

async function runs() {
  const lines = read(folder, "inputs/commands.txt").match(/^[^#\n].*/gm);
  const recorded = [];
  for (const line of lines) {
    const copy = mkdtempSync(join(tmpdir(), "rastergrade-record-"));
    cpSync(folder, copy, { recursive: true });
    const { exit, adds, stderr } = await runLine(release, line, copy);
    rmSync(copy, { recursive: true });
    if (exit !== 0) console.log(`${line}\n  ends with ${exit}. ${stderr.split("\n")[0]}`);
    recorded.push({ line, exit, adds });
  }
  return recorded;
}

for (const line of Object.values(WRITES)) {
  const { adds, stderr } = await runLine(release, line, folder);
  if (adds.length === 0) throw new Error(`"${line}" wrote nothing new. The folder must hold only inputs.\n${stderr}`);
}
const surface = {
  ...(await commandLine()),
  exports: await api(),
  exercises: listedIds(await printed("list")),
  runs: await runs(),
};
writeFileSync(join(folder, "surface.json"), `${JSON.stringify(surface, null, 2)}\n`);

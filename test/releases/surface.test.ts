import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, scratch } from "../support/files.ts";
import { copyOf, RELEASES, today } from "./releases.ts";
import { listedIds } from "./run.ts";

/** What an ES module prints as JSON, in a project that has the package installed. */
function inProject(script) {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/rastergrade"), "junction");
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd, encoding: "utf8" }));
}

describe.each(RELEASES)("release $name", ({ stored, surface }) => {
  test.each(surface.runs.map((run) => [run.line, run]))("%s", async (line, { exit, adds }) => {
    const ran = await today(line, copyOf(stored), exit);
    expect(ran.adds).toEqual(expect.arrayContaining(adds));
  });

  test("those runs use every command, flag, choice and exit code in its help", () => {
    const isUsed = (command, words) =>
      surface.runs.some(({ line }) => line.startsWith(command) && ` ${line} `.includes(` ${words} `));
    const unused = surface.flags.filter((flag) => !isUsed(flag, flag));
    for (const [command, flags] of Object.entries(surface.commands)) {
      const choices = Object.entries(flags).flatMap(([flag, values]) => values.map((value) => `${flag} ${value}`));
      const wanted = [command, ...Object.keys(flags), ...choices];
      unused.push(...wanted.filter((words) => !isUsed(command, words)).map((words) => `${command}: ${words}`));
    }
    expect(unused).toEqual([]);
    expect(surface.runs.map(({ exit }) => exit)).toEqual(expect.arrayContaining(surface.exitCodes));
  });

  test("its exercises are still bundled", async () => {
    const { stdout } = await today("list", scratch());
    expect(listedIds(stdout)).toEqual(expect.arrayContaining(surface.exercises));
  });

  // Its exported types need the built declarations, and are tried in package.test.ts.
  test("its functions and classes are still exported", () => {
    const kinds = inProject(`import * as api from "rastergrade";
      const kinds = Object.entries(api).map(([name, value]) => [name, typeof value]);
      console.log(JSON.stringify(Object.fromEntries(kinds)));`);
    expect(kinds).toMatchObject(surface.exports.values);
  });

  test("each path that it exported still leads to a file", () => {
    const specifiers = surface.exports.paths.map((path) => path.replace(".", "rastergrade"));
    const found = inProject(`import { existsSync } from "node:fs";
      const isFound = (specifier) => existsSync(new URL(import.meta.resolve(specifier)));
      console.log(JSON.stringify(${JSON.stringify(specifiers)}.filter(isFound)));`);
    expect(found).toEqual(specifiers);
  });
});

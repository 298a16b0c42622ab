import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { RELEASES, readJson } from "./releases/releases.ts";
import { RIGHT_LINE } from "./support/exercises.ts";
import { root, scratch } from "./support/files.ts";
import { describeWith } from "./support/tools.ts";

const TSC = join(root, "node_modules/typescript/bin/tsc");

/** What it printed. A failure throws with that too, as tsc gives its errors there. */
async function run(program, args, cwd) {
  const { stdout } = await promisify(execFile)(program, args, { cwd }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** `npm pack` builds, and other tests are using dist/, so this packs a copy with no scripts. */
async function packInto(folder) {
  const manifest = readJson(root, "package.json");
  const copy = scratch({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  for (const name of manifest.files.filter((pattern) => !pattern.startsWith("!"))) {
    cpSync(join(root, name), join(copy, name), { recursive: true, filter: (path) => !path.endsWith(".d.ts") });
  }
  await run(process.execPath, [TSC, "--noCheck", "--outDir", join(copy, "dist/types")], root);
  const name = await run("npm", ["pack", "--silent", "--pack-destination", folder], copy);
  return join(folder, name.trim());
}

describeWith(["npm"], "the tarball, installed offline with an empty cache", () => {
  const project = scratch({
    "package.json": '{ "type": "module" }',
    "lab.yaml": "algorithm: line-dda\nrules: [integer-only]",
    "a.js": RIGHT_LINE,
    "a.py": "def draw_line(x0, y0, x1, y1):\n    set_pixel(x0, y0)\n",
    "a.c": "#include <graphics.h>\nvoid dda(int x0, int y0, int x1, int y1) { putpixel(x0, y0, WHITE); }\n",
  });
  const installed = join(project, "node_modules/rastergrade");

  beforeAll(async () => {
    const tarball = await packInto(scratch());
    await run("npm", ["install", "--offline", "--cache", scratch(), "--no-audit", "--no-fund", tarball], project);
  });

  test("brings no other package", () => {
    expect(Object.keys(readJson(project, "package-lock.json").packages)).toEqual(["", "node_modules/rastergrade"]);
  });

  test("has no bytecode, which suits one version of V8 and holds the path that it was built in", () => {
    const isBytecode = (name) => name.endsWith(".cache");
    expect(readdirSync(join(root, "dist")).filter(isBytecode)).not.toEqual([]);
    expect(readdirSync(installed, { recursive: true }).filter(isBytecode)).toEqual([]);
  });

  test("has every file that its exports name", () => {
    const targets = Object.values(readJson(installed, "package.json").exports).flatMap((target) =>
      typeof target === "string" ? [target] : Object.values(target),
    );
    expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
  });

  test("gives the command", async () => {
    const report = await run(join(project, "node_modules/.bin/rastergrade"), ["check", "lab.yaml", "a.js"], project);
    expect(report).toMatch(/10 \/ 10/);
  });

  test("declares every released type, with no need of another package, not even Node's", async () => {
    const released = new Set(RELEASES.flatMap(({ surface }) => surface.exports.types));
    const compilerOptions = { module: "nodenext", lib: ["es2022"], types: [], strict: true, noEmit: true };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["use.ts"] }));
    writeFileSync(
      join(project, "use.ts"),
      `import { check, trace } from "rastergrade";
      import type { ${[...released]} } from "rastergrade";
      const result: Result = await check("line-dda", "a.js", { seed: "7" });
      export const score: number | null = result.score;
      // @ts-expect-error Types that had not resolved would let this by.
      export const pixels: string = trace("line-dda", [0, 0, 3, 1]).pixels;`,
    );
    expect(await run(process.execPath, [TSC], project)).toBe("");
  });

  describeWith(["python3", "gcc"], "with Python and C", () => {
    test("grades in each language through the API", async () => {
      const script = `import { check } from "rastergrade";
        for (const file of ["a.js", "a.py", "a.c"]) console.log((await check("lab.yaml", file)).status);`;
      expect(await run(process.execPath, ["--input-type=module", "-e", script], project)).toBe("pass\nfail\nfail\n");
    });
  });
});

test("the lock file names no registry, so it installs from any", () => {
  const pinned = Object.entries(readJson(root, "package-lock.json").packages).filter(([, { resolved }]) => resolved);
  expect(pinned).toEqual([]);
});

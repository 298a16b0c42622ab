/** Holds the OpenGL stand-in for C to Mesa, on the scenes in scenes.c. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { call, runAll } from "../../languages/c/support.ts";
import { root } from "../../support/files.ts";
import { seenPixels } from "../../support/seen.ts";
import { describeWith } from "../../support/tools.ts";

const path = (name) => join(root, "test/stand-ins/opengl-c", name);
const text = readFileSync(path("scenes.c"), "utf8");
const scenes = [...text.matchAll(/(?<!define )SCENE\((\w+)\)/g)].map(([, name], number) => ({ name, number }));
const hasMesa = ["osmesa.h", "glu.h"].every((header) => existsSync(`/usr/include/GL/${header}`));

describeWith(["gcc"], "OpenGL in C", () => {
  describe.skipIf(!hasMesa && process.env.CI !== "true")("lights the pixels that Mesa does", () => {
    let folder = "";
    let recordings = [];

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "mesa-"));
      const sources = [path("scenes.c"), path("glut-on-mesa.c")];
      execFileSync("gcc", ["-I", path("."), ...sources, "-lOSMesa", "-lGLU", "-lm", "-o", join(folder, "scenes")]);
      const calls = scenes.map(({ number }) => call([number]));
      recordings = await runAll(text, calls, { stdin: "{0}\n" });
    }, 60_000);
    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    test.each(scenes)("$name", ({ number }) => {
      const printed = execFileSync(join(folder, "scenes"), { input: `${number}\n`, encoding: "utf8" });
      const lit = printed.split("\n").filter(Boolean).sort();
      expect(lit).not.toEqual([]);
      expect(seenPixels(recordings[number])).toEqual(lit);
    });
  });
});

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RIGHT_LINE } from "./support/exercises.ts";
import { root, scratch } from "./support/files.ts";
import { describeWith } from "./support/tools.ts";

describeWith(["npm", "tar", "python3", "gcc"], "the packed package", () => {
  test("grades with nothing installed beside it", () => {
    const cwd = scratch({
      "lab.yaml": "algorithm: line-dda\nrules: [integer-only]",
      "a.js": RIGHT_LINE,
      "a.py": "def draw_line(x0, y0, x1, y1):\n    set_pixel(x0, y0)\n",
      "a.c": "#include <graphics.h>\nvoid dda(int x0, int y0, int x1, int y1) { putpixel(x0, y0, WHITE); }\n",
    });
    // Packing builds, and other tests are using dist/, so a copy with no scripts is packed.
    const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const copy = scratch({ "package.json": JSON.stringify(manifest) });
    for (const name of manifest.files) cpSync(join(root, name), join(copy, name), { recursive: true });
    execFileSync("npm", ["pack", "--silent", "--pack-destination", cwd], { cwd: copy });
    execFileSync("tar", ["-xzf", readdirSync(cwd).find((name) => name.endsWith(".tgz"))], { cwd });
    const script = `const { check } = await import("./package/dist/index.mjs");
      for (const file of ["a.js", "a.py", "a.c"]) console.log((await check("lab.yaml", file)).status);`;
    expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd, encoding: "utf8" })).toBe(
      "pass\nfail\nfail\n",
    );
    expect(
      execFileSync(join(cwd, "package/dist/rastergrade.js"), ["check", "lab.yaml", "a.js"], { cwd, encoding: "utf8" }),
    ).toMatch(/10 \/ 10/);
  });
});

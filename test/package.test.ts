import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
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
    // Other tests are using dist/, so it is packed as it stands.
    const [{ files }] = JSON.parse(
      execFileSync("npm", ["pack", "--ignore-scripts", "--json", "--pack-destination", cwd], {
        cwd: root,
        encoding: "utf8",
      }),
    );
    expect(files.filter(({ path }) => /^(test|fixtures|node_modules)\//.test(path))).toEqual([]);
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

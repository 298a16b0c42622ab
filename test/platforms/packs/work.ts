/** An exercise with things to hide, and work to hand in for it. */
import { scratchFile } from "../../support/files.ts";

export const PRIVATE = ["7351", "seed-of-the-lab", "secret-of-the-lab"];

export const lab = () =>
  scratchFile(
    "lab.yaml",
    `format: 1
title: Points
algorithm: point-round
prompt: "Plot \`{{x}}\` and <b>y</b>."
points: 10
cases:
  - { x: 1.25, y: 2.75 }
hiddenCases:
  - { x: 3.7351, y: 2.25 }
variants: true
seed: seed-of-the-lab
secret: secret-of-the-lab
`,
  );

export const RIGHT = { "point.js": "function drawPoint(x, y) { setPixel(Math.floor(x + 0.5), Math.floor(y + 0.5)); }" };

/** It prints its input, so a report that showed the hidden case's run would show the case. */
export const WRONG = {
  "point.js": "function drawPoint(x, y) { console.log(x); setPixel(Math.floor(x), Math.floor(y + 0.5)); }",
};

export const BROKEN = { "point.js": "function drawPoint(x, y) {\n  setPixel(x y);\n}" };

export const IN_C = { "point.c": "void drawPoint(double x, double y) { setPixel(floor(x + 0.5), floor(y + 0.5)); }" };

/** Right only if it is not root and every one of these files is closed to it. */
export const rightIfKeptFrom = (...paths) => ({
  "point.py": `import math, os
def is_closed(path):
    try:
        open(path, "a" if path.endswith("results.json") else "r").close()
    except PermissionError:
        return True
    return False
def draw_point(x, y):
    if os.getuid() != 0 and all(is_closed(path) for path in ${JSON.stringify(paths)}):
        set_pixel(math.floor(x + 0.5), math.floor(y + 0.5))
`,
});

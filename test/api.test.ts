import { expect, test } from "vitest";
import { check } from "../grader/index.ts";
import { right } from "./classroom/programs.ts";
import { scratch, scratchFile } from "./support/files.ts";

test("a sandbox mode that does not exist is refused, and not taken for auto", async () => {
  await expect(check("line-dda", scratch({ "a.js": "" }), { sandbox: "required" })).rejects.toThrow(
    'sandbox must be auto, require or off, not "required".',
  );
});

test("a seed or a student that is a number is taken as its text", async () => {
  const lab = scratchFile(
    "lab.yaml",
    `algorithm: line-bresenham
ranges: { x: [0, 9], y: [0, 9] }
cases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]
variants: true
secret: a-long-enough-secret-phrase
`,
  );
  const result = await check(lab, scratchFile("line.js", right), { seed: 7, student: 101 });
  expect(result).toMatchObject({ status: "pass", seed: "7", student: "101" });
});

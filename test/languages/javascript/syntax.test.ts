import { expect, test } from "vitest";
import { check } from "../../../grader/index.ts";
import { scratchFile } from "../../support/files.ts";

const UNCLOSED = "function drawLine(x0, y0, x1, y1) {\n  for (let x = x0; x <= x1; x++) {\n    setPixel(x, y0);\n}\n";

test.each([
  ["a.js", UNCLOSED, /file ends in the middle/, 4],
  ["a.js", `export ${UNCLOSED}`, /file ends in the middle/, 4],
  ["a.ts", UNCLOSED, /file ends in the middle/, 4],
  ["a.js", `${UNCLOSED.replace("y0);", "y0;")}}\n`, /SyntaxError/, 3],
])("a bracket that is left open is reported at a line of the file (%#)", async (name, text, reason, line) => {
  const [result] = (await check("line-dda", scratchFile(name, text))).exercises;
  expect(result).toMatchObject({ status: "ungradable", reason: expect.stringMatching(reason), place: { line } });
});

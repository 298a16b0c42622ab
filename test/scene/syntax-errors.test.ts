/** A syntax error that hides the function is reported as what it is. */
import { expect, test } from "vitest";
import { describeWith } from "../support/tools.ts";
import { grade } from "./grade.ts";

const BROKEN = [
  ["python3", "colon.py", "import math\ndef rotate(points, angle, px, py)\n    return points\n", /SyntaxError/],
  ["python3", "keyword.py", "import math\ndf rotate(points, angle, px, py):\n    return points\n", /SyntaxError/],
  ["node", "keyword.js", "\nfuncton rotate(points, angle, px, py) {\n  return points;\n}\n", /SyntaxError/],
  ["node", "comma.ts", "\nfunction rotate(p: number[][], angle: number px: number, py: number)\n}\n", /SyntaxError/],
  ["gcc", "bracket.c", "\nvoid turn int p[][2], int n, int angle, int px, int py) {\n}\n", /does not compile/],
];

for (const [tool, name, text, message] of BROKEN) {
  describeWith(tool === "node" ? [] : [tool], name, () => {
    test("is refused in its language's words, with the line", async () => {
      const { status, reason, place } = await grade("transform-rotate", name, text);
      expect([status, place]).toEqual(["ungradable", { file: name, line: 2 }]);
      expect(reason).toMatch(message);
    });
  });
}

describeWith(["gcc"], "macros that only the compiler can read", () => {
  test("are not called a syntax error", async () => {
    const text = "#define BEGIN {\n#define END }\nint twice(int a) BEGIN return 2 * a; END\n";
    expect((await grade("transform-rotate", "macros.c", text)).reason).toMatch(/has no function that takes/);
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf, definitionsOf, rename } from "../../../grader/languages/c/scan.ts";

test("a definition is told from calls, prototypes, comments and strings", () => {
  const text = `void f(int, int); // void f(char c) {}
    static void f(const P &p, float c[3], std::pair<int, int> q = {1, 2}, unsigned int) { puts("f(a) {"); f(1, '}'); }`;
  expect(definitionsOf(codeOf(text), "f")).toMatchObject([
    {
      head: "static void",
      parameters: [
        { type: "const P &", name: "p" },
        { type: "float", name: "c", bounds: "[3]" },
        { type: "std::pair<int, int>", name: "q" },
        { type: "unsigned int", name: "" },
      ],
    },
  ]);
});

test("renaming leaves prompts, includes and the standard library's names alone", () => {
  const text = '#include <y1.h>\nputs("y1"); p.y1 = std::y1(y10);';
  expect(rename(text, (word) => (word === "y1" ? "Y" : word))).toBe(text.replace("p.y1", "p.Y"));
});

test("damaged code keeps its offsets and lines", () => {
  const piece = fc.constantFrom(
    "f",
    "(",
    ")",
    "{",
    "}",
    '"',
    "'",
    "/*",
    "*/",
    "//",
    "\\",
    "\n",
    "#include <",
    "😀",
    ",",
  );
  const layout = (text) => text.split("\n").map((line) => line.length);
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40 }), (text) => {
      expect(layout(codeOf(text))).toEqual(layout(text));
      for (const { end } of definitionsOf(codeOf(text), "f")) expect(text[end]).toBe("{");
    }),
  );
});

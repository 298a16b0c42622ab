import { expect, test } from "vitest";
import { withImports } from "../../../grader/submission/entry/imports.ts";

const MAIN = "int main() { step(); putpixel(); }";

test.each([
  ["a C file lends its function", { "a.c": MAIN, "b.c": "void step() {}" }, "a.c b.c"],
  ["another program does not", { "a.c": MAIN, "b.c": "void step() {}\nint main() {}" }, "a.c"],
  ["nor a file in another folder", { "a.c": MAIN, "old/b.c": "void step() {}" }, "a.c"],
  ["nor one with only what the harness has", { "a.c": MAIN, "b.c": "void putpixel() {}" }, "a.c"],
  ["a script on the same page lends", { "a.js": "step();", "b.js": "function step() {}" }, "a.js b.js"],
  ["a module does not", { "a.js": "step();", "b.js": "export function step() {}" }, "a.js"],
  ["an include may be written for Windows", { "a.c": '#include "Lib\\B.H"', "lib/b.h": "" }, "a.c lib/b.h"],
  [
    "a package comes with its module",
    { "a.py": "from p import m as k", "p/__init__.py": "", "p/m.py": "", "k.py": "" },
    "a.py p/__init__.py p/m.py",
  ],
])("%s", (_, files, expected) => {
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const paths = withImports(sources[0], sources).map(({ path }) => path);
  expect(paths.join(" ")).toBe(expected);
});

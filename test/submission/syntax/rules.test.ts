import { describe, expect, test } from "vitest";
import { findBreaches } from "../../../grader/submission/syntax/rules/find-breaches.ts";

/** The line of the breach, or "kept". */
async function verdict(rule, path, lines, functionName = "f") {
  const about = { sources: [{ path, text: lines.join("\n") }], functionName: functionName || undefined };
  const [breach] = await findBreaches(about, [rule]);
  return breach ? breach.place.line : "kept";
}

describe("integer-only", () => {
  test.each([
    ["a slope", "a.js", ["function f(dx, dy) {", "  const m = dy / dx;", "}"], 2],
    ["a helper's half", "a.ts", ["const g = (v: number) => v + 0.5;", "function f(x: number) { g(x); }"], 1],
    ["true division", "a.py", ["def f(dx):", "    e = 0", "    e = dx / 2"], 3],
    ["a float variable", "a.c", ["void f(int dx) {", "  float e;", "  e = dx;", "}"], 2],
    ["a float global", "a.c", ["float m;", "void f(int dx) { m = dx; }"], 1],
    ["a cast", "A.java", ["class A { void f(int a, int b) {", "  plot((int) ((double) a / b));", "} }"], 2],
    ["a root", "a.py", ["def f(r):", "    return int(math.sqrt(r))"], 2],
    ["halving in C", "a.c", ["void f(int dx) { int e = dx / 2; }", "int main() { float t = 0.5; }"], "kept"],
    ["whole division", "a.js", ["function f(d) { g(Math.floor(d / 2), (d / 2) | 0); }"], "kept"],
    ["floor division", "a.py", ["def f(d):", "    return d // 2  # not d / 2.5"], "kept"],
    ["5/4 - r", "a.py", ["def f(r):", "    p = 5 / 4 - r"], "kept"],
    ["1.25 - r in a float", "a.cpp", ["void f(int r) { float p; p = 1.25 - r; p += 3; }"], "kept"],
    ["set-up", "a.c", ["void f(int x) { glColor3f(0.5, 0, 0); glVertex2f(x / 250.0, 0); }"], "kept"],
    ["a pause", "a.py", ["def f(x):", "    delay = 0.1"], "kept"],
    ["a float that places a pixel", "a.c", ["void f(int x) { float u = x / WIDTH; }"], "kept"],
    ["the window's middle", "a.js", ["function f(x) { point(x + width / 2, 0); }"], "kept"],
    ["code that is never called", "a.js", ["function f() {}", "function dda(a, b) { return a / b; }"], "kept"],
  ])("%s", async (_, path, lines, expected) => {
    expect(await verdict("integer-only", path, lines)).toBe(expected);
  });

  test("a whole program is checked where it loops", async () => {
    const program = [
      "void init() { float g = 0.3; }",
      "void run() { for (;;) y += 0.5; }",
      "main() { init(); run(); }",
    ];
    expect(await verdict("integer-only", "a.c", program, "")).toBe(2);
  });
});

describe("no-roots-or-trig", () => {
  test.each([
    ["sqrtf", "a.c", ["void f(int r) {", "  g(sqrtf(r));", "}"], 2],
    ["a power of a half", "a.py", ["def f(r):", "    return r ** 0.5"], 2],
    ["pow", "A.java", ["class A {", "  void f(int r) { g(Math.pow(r, 0.5)); }", "}"], 2],
    ["another name", "a.py", ["from math import cos as c", "def f(t):", "    return c(t)"], 3],
    ["a square", "a.js", ["function f(r) { return r ** 2 / 4; } // no sqrt(r)"], "kept"],
    ["a string", "a.js", ["function f(r) { console.log('sin(t)'); }"], "kept"],
  ])("%s", async (_, path, lines, expected) => {
    expect(await verdict("no-roots-or-trig", path, lines)).toBe(expected);
  });
});

describe("recursion", () => {
  test.each([
    ["a call to itself", "a.py", ["def f(n):", "    f(n - 1)"], "kept"],
    ["a nested helper", "a.js", ["function f() { const go = (n) => go(n - 1); go(3); }"], "kept"],
    ["two that call each other", "a.c", ["void g() { f(); }", "void f() { g(); }"], "kept"],
    ["a loop", "a.py", ["", "def f(n):", "    while n: n -= 1", "if True:", "    f(3)"], 2],
    ["a library call of the same name", "A.java", ["class A { void f(Graphics g) { g.f(); } }"], 1],
  ])("%s", async (_, path, lines, expected) => {
    expect(await verdict("recursion", path, lines)).toBe(expected);
  });
});

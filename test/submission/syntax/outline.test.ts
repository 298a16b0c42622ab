import { expect, test } from "vitest";
import { hasSyntaxError, outline } from "../../../grader/submission/syntax/outline.ts";

/** Each function as "Owner.name(parameters)", with a mark on those that cannot be called by name. */
async function functionsIn(path, text) {
  const [, ...functions] = await outline([{ path, text }]);
  return functions.map(({ owner, name, parameters, hidden }) => {
    const heading = `${owner ? `${owner}.` : ""}${name}(${parameters.map((formal) => formal.name)})`;
    return hidden ? `hidden ${heading}` : heading;
  });
}

test.each([
  ["a.js", "const f = x => x; module.exports = function g(a) {};", ["f(x)", "g(a)"]],
  ["a.js", "function f() { function g() {} }", ["f()", "hidden g()"]],
  ["a.js", "(function () { function g() {} })();", ["g()"]],
  ["a.py", "class A:\n  def __init__(self, r): pass\n  def f(self, x: int): pass", ["hidden A.__init__(r)", "A.f(x)"]],
  ["a.cpp", "A::A(int r) {} void A::f(void) {}", ["hidden A.A(r)", "A.f()"]],
  ["A.java", "class A { A() {} void A(int r) {} }", ["hidden A.A()", "A.A(r)"]],
])("the functions of %s: %j", async (path, text, expected) => {
  expect(await functionsIn(path, text)).toEqual(expected);
});

test("a C++ declaration with arguments is a call of the constructor, unless it is outside any function", async () => {
  const [topLevel, main] = await outline([{ path: "a.cpp", text: "A make(r); int main() { A one(r); B two(5); }" }]);
  expect([topLevel.calls, main.calls.map(({ name }) => name)]).toEqual([[], ["A", "B"]]);
});

test.each([
  ["int f() { return 1; }", false],
  ["int f() { return 1 }", true],
  ["int f() { @@ }", true],
])("whether %j has a syntax error", async (text, expected) => {
  expect(await hasSyntaxError([{ path: "a.c", text }])).toBe(expected);
});

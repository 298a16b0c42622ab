import { expect, test } from "vitest";
import { withChanges } from "../../grader/locate/apply.ts";
import { editsIn } from "../../grader/locate/edits/all-edits.ts";
import { outline } from "../../grader/submission/syntax/outline.ts";

async function withPowersChanged(formula: string): Promise<string[]> {
  const source = { path: "a.js", text: `function weight(t, u) { return ${formula}; }` };
  const routines = await outline([source]);
  const edits = editsIn(routines, routines).filter(([{ kind }]) => kind === "power");
  return edits.map((edit) => /return (.*);/.exec(withChanges(source, edit).text)[1]);
}

test("a factor of a long product is tried once more, and a repeated one once less", async () => {
  expect(await withPowersChanged("3 * u * t")).toEqual(["3 * u * u * t", "3 * u * t * t"]);
  expect(await withPowersChanged("3 * t * t")).toContain("3 * t * 1");
  expect(await withPowersChanged("2 * t")).toEqual([]);
});

/** The program after each edit of one kind, without its white space. */
async function edited(kind, path, ...lines) {
  const source = { path, text: `${lines.join("\n")}\n` };
  const routines = await outline([source]);
  const edits = editsIn(routines, routines).filter(([change]) => change.kind === kind);
  return edits.map((edit) => withChanges(source, edit).text.replace(/\s/g, ""));
}

test("two coordinates that read each other are given the old value", async () => {
  expect(await edited("old-value", "a.py", "def f(x, y):", "  x = x - y", "  y = x + y")).toEqual([
    "deff(x,y):oldValue=x;x=x-y;y=oldValue+y",
  ]);
  expect(await edited("old-value", "a.py", "def f(x, y):", "  x = x - 1", "  y = x + y")).toEqual([]);
});

test("angles are changed together, in proportion", async () => {
  expect(await edited("constant", "a.py", "def f():", "  left(45)", "  right(90)")).toContain(
    "deff():left(60)right(120)",
  );
});

test("nothing is moved past Python's `global`", async () => {
  expect(await edited("move", "a.py", "def f():", "  global c", "  plot(c)")).toEqual([]);
});

test("a declaration is made real unless one of its variables is read into", async () => {
  expect(await edited("real", "a.c", 'void f() { int n; int step; scanf("%d", &n); }')).toEqual([
    'voidf(){intn;doublestep;scanf("%d",&n);}',
  ]);
});

test("a plot is copied with its glBegin and glEnd", async () => {
  const plot = "glBegin(GL_POINTS);glVertex2i(x,0);glEnd();";
  expect(await edited("plot", "a.c", `void f(int x) { while (x < 9) { x++; ${plot} } }`)).toContain(
    `voidf(intx){${plot}while(x<9){x++;${plot}}}`,
  );
});

test("colours that are arrays are compared by their parts", async () => {
  const [guarded] = await edited("guard", "a.c", "void f(int x, int y, float *a, float *b) { if (x) g(); }");
  expect(guarded).toContain("if(a[0]==b[0]&&a[1]==b[1]&&a[2]==b[2])return;");
});

test("a size that is divided into steps gets its sign back", async () => {
  const all = await edited("absolute", "a.js", "function f(a, b, n) { const d = Math.abs(b - a); return d / n; }");
  expect(all.join()).toContain("return(b-a<0?-d:d)/n");
});

test("no move makes a variable be read before it is set", async () => {
  expect(await edited("move", "a.c", "void f(int a) { int d, p; d = a; p = 2 * d; }")).toEqual([]);
});

test.each([
  ["a.c", "int f(int a, int b) { return a && b; }", ["intf(inta,intb){returna&b;}"]],
  ["a.py", "def f(c): return c or 4", ["deff(c):returnc|4"]],
  [
    "A.java",
    "class A { boolean f(int a, int b) { return a != 0 && b != 0; } }",
    ["classA{booleanf(inta,intb){return(a&b)!=0;}}"],
  ],
  ["A.java", "class A { boolean f(boolean a, boolean b) { return a && b; } }", []],
  ["a.c", "int f(double a, int b) { return a && b; }", []],
  ["a.js", "function f(a, b) { return a < 1 && b < 1; }", []],
])("a bitwise operator is tried only where it could differ and compile: %s, %s", async (path, text, expected) => {
  expect(await edited("bitwise", path, text)).toEqual(expected);
});

test.each([
  ["sort()", ["sort((a,b)=>a-b)"]],
  ["sort((p, q) => p > q)", ["sort((p,q)=>p-q)"]],
  ["sort((p, q) => p - q)", []],
])("%s is given a comparator that subtracts, unless it has one", async (call, expected) => {
  expect(await edited("comparator", "a.js", `xs.${call}`)).toEqual(expected.map((text) => `xs.${text}`));
});

test.each([
  ["math.cos(a + 1)", "math.cos((a+1)*math.pi/180)"],
  ["cos(a * 180 / pi)", "cos(a*pi/180)"],
  ["cos(a / pi * 180)", "cos(a/180*pi)"],
  ["math.degrees(a)", "math.radians(a)"],
])("%s is converted to radians", async (text, expected) => {
  expect(await edited("radians", "a.py", text)).toEqual([expected]);
});

test("a sine and a cosine are converted together, even in two functions", async () => {
  expect(await edited("radians", "a.js", "const dx = (a) => Math.cos(a), dy = (a) => Math.sin(a);")).toContain(
    "constdx=(a)=>Math.cos(a*Math.PI/180),dy=(a)=>Math.sin(a*Math.PI/180);",
  );
});

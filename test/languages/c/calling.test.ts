import { expect, test } from "vitest";
import { c, cpp } from "../../../grader/languages/c/language.ts";
import { INK } from "../../../grader/languages/recording.ts";
import { signatureOf } from "../../support/signatures.ts";
import { describeWith } from "../../support/tools.ts";
import { call, drawn, input, runAll, runOne, spelt, using } from "./support.ts";

const ENDS = "void drawLine(int a, int b, int c, int d) { setPixel(a, b); setPixel(c, d); }";

describeWith(["gcc", "g++"], "calling C and C++", () => {
  test("setPixel needs no declaration, keeps fractions and has no view", async () => {
    const recording = await runOne(
      "void drawLine(int a, int b, int c, int d) { set_pixel(a + .5, -b); setPixel(c, d, 3); }",
    );
    expect(recording).toEqual({ pixels: [1.5, -2, INK, 3, 4, INK], shapes: [], returned: [], prints: "" });
  });

  test.each([
    ["wraps putpixel", "#include <graphics.h>\nvoid setPixel(int x, int y) { putpixel(x + 10, y, 1); }", "11,2 13,4"],
    ["is empty", "void setPixel(int x, int y) { /* given */ }", "1,2 3,4"],
    ["prints", '#include <stdio.h>\nvoid setPixel(int x, int y) { printf("%d %d", x, y); }', "1,2 3,4"],
    ["stores", "char grid[2][2];\nvoid setPixel(int x, int y) { if (x < 2 && y < 2) grid[y][x] = 1; }", "1,2 3,4"],
    ["is only declared", "extern void setPixel(int, int);", "1,2 3,4"],
    ["prints mirror points too", 'void setPixel(int x, int y) { printf("%d %d %d %d", x, y, y, x); }', ""],
  ])("the student's own setPixel %s", async (_, own, expected) => {
    expect(drawn(await runOne(`${own}\n${ENDS}`))).toBe(expected);
  });

  test("a prototype with int parameters cuts fractions off", async () => {
    const text = "void setPixel(int x, int y);\nvoid drawPoint(double x, double y) { setPixel(x, y); }";
    expect(drawn(await runOne({ "a.cpp": text }, [1.9, -1.9], { shape: "drawPoint" }))).toBe("1,-1");
  });

  test.each([
    ["vector<pair<int, int>>", "{{a, b}, {c, d}}"],
    ["list<P>", "{{a, b}, {c, d}}"],
    ["vector<vector<int>>", "{{a, b}, {c, d}}"],
    ["set<tuple<int, int>>", "{{a, b}, {c, d}}"],
    ["pair<vector<int>, vector<int>>", "{{a, c}, {b, d}}"],
  ])("points returned as %s", async (type, value) => {
    const headers = ["vector", "list", "set", "tuple"].filter((name) => type.includes(name));
    const text = `${headers.map((name) => `#include <${name}>`).join("\n")}
      using namespace std; struct P { int x, y; };
      ${type} drawLine(int a, int b, int c, int d) { return ${value}; }`;
    expect(spelt((await runOne({ "a.cpp": text })).returned)).toBe("1,2 3,4");
  });

  test("a private method with points, a reference, a colour and a list", async () => {
    const text = `#include <vector>
      struct P { int x, y; P(int x, int y) : x(x), y(y) {} };
      class Pen { Pen(int) {} void go(const P &p, int &c, float d, int colour, std::vector<P> &out); };
      void Pen::go(const P &p, int &c, float d, int colour, std::vector<P> &out) {
        setPixel(p.x, p.y, colour); out.push_back(P(c, d));
      }`;
    const kinds = [{ value: { kind: "colour" } }, { value: { kind: "list" } }];
    const parameters = [{ value: { kind: "point", x: 0, y: 1 } }, input(2), input(3), ...kinds];
    const recording = await runOne({ "a.cpp": text }, [1, 2, 3, 4], { name: "go", owner: "Pen", parameters });
    expect(recording).toMatchObject({ pixels: [1, 2, INK], returned: [[3, 4]] });
  });

  test("C fills an array and returns the count, or returns one struct", async () => {
    const point = "typedef struct { int x, y; } P;\n";
    const parameters = [{ value: { kind: "point", x: 2, y: 3 } }, { value: { kind: "list" } }];
    const listed = await runOne(`${point}int f(P p, P out[]) { out[0] = p; return 1; }`, undefined, {
      name: "f",
      parameters,
    });
    expect(listed.returned).toEqual([[3, 4]]);
    const one = await runOne(`${point}P drawPoint(double x, double y) { return (P){x, y}; }`, [5, 6], {
      shape: "drawPoint",
    });
    expect(one.returned).toEqual([[5, 6]]);
  });

  test("what main sets up is there, and what it draws and prints is not", async () => {
    const text = `#include <graphics.h>
      int step, *shift;
      void drawLine(int a, int b, int c, int d) { putpixel(a * step, b + *shift, 1); step++; }
      void main() { int mine = 7; initwindow(800, 600); step = 2; shift = &mine; puts("hi"); line(0, 0, 9, 9); drawLine(5, 5, 6, 6); }`;
    const answers = await using(text, {}, (runner) =>
      runner.run([call([1, 2, 3, 4]), call([1, 2, 3, 4])], { fresh: true }),
    );
    const view = { library: "graphics.h", width: 800, height: 600, yDown: true, background: 0 };
    expect(answers).toEqual(Array(2).fill({ pixels: [2, 9, 0x0000aa], shapes: [], returned: [], prints: "", view }));
  });

  test.each(["for (;;);", "*(int *)0 = 1;", "exit(1);"])(
    "a main that does %s costs the function nothing",
    async (body) => {
      expect(drawn(await runOne(`${ENDS}\nint main() { ${body} }`))).toBe("1,2 3,4");
    },
  );

  test("a constructor may read the input, and cout need not be in step with stdio", async () => {
    const text = `#include <iostream>
      int runs; struct Early { int a; Early() { std::cin >> a; } } early;
      main() { std::ios::sync_with_stdio(false); std::cout << "é\\t" << early.a + runs++; }`;
    const answers = await runAll({ "a.cpp": text }, [call([1]), call([-5])], { stdin: "{0}\n" });
    expect(answers.map(({ prints }) => prints)).toEqual(["é\t1", "é\t-5"]);
  });

  test.each([
    [
      "a.c",
      "#include <stdio.h>\n#include <stdlib.h>\nint n, runs = 1;",
      'scanf("%d", &n); printf("%d", n * runs++); exit(0);',
    ],
    [
      "a.cpp",
      "#include <iostream>\nstd::string s; int n;",
      "while (std::cin >> n) s += std::to_string(n); std::cout << s;",
    ],
    ["b.cpp", "#include <iostream>\nint n, *runs = new int(1);", "std::cin >> n; std::cout << n * (*runs)++;"],
  ])("a whole program's variables start as written for each input (%s)", async (file, top, body) => {
    const calls = [100, 2, 30].map((number) => call([number]));
    const answers = await runAll({ [file]: `${top}\nint main() { ${body} }` }, calls, { stdin: "{0}\n" });
    expect(answers.map(({ prints }) => prints)).toEqual(["100", "2", "30"]);
  });

  test.each([
    ["a menu that asks again", 'for (;;) { scanf("%d %d", &x, &y); putpixel(x++, y, 1); putpixel(x, y, 1); }'],
    [
      "a wait for Enter at each step",
      'scanf("%d %d", &x, &y); while (x < 3) { putpixel(x++, y, 1); getchar(); getchar(); }',
    ],
    [
      "a wait for a key",
      'scanf("%d %d\\n", &x, &y); while (!kbhit()) { putpixel(x, y, 1); putpixel(x + 1, y, 1); delay(99999); }',
    ],
  ])("%s draws once", async (_, body) => {
    const recording = await runOne(`#include <graphics.h>\nint x, y; int main() { ${body} }`, [1, 2], {
      stdin: "{0} {1}\n",
    });
    expect([drawn(recording), recording.failure]).toEqual(["1,2 2,2", undefined]);
  });

  test("stray memory reads the same in every process", async () => {
    const text = "void drawLine(int a, int b, int c, int d) { int unset; setPixel(unset, (long)&unset % 1000003); }";
    await using(text, {}, async (runner) => {
      const first = await runner.run([call([1, 2, 3, 4])], { fresh: true });
      await runner.restart();
      expect(await runner.run([call([1, 2, 3, 4])], { fresh: true })).toEqual(first);
    });
  });

  test.each([
    [c, "drawArc"],
    [c, "floodFill"],
    [cpp, "sierpinskiGasket"],
  ])("a starter builds and draws nothing (%#)", async (language, shape) => {
    const { path, text } = language.starter(signatureOf(shape), { id: "lab", title: "Two\nlines \\" });
    const recording = await runOne({ [path]: text }, [1, 2, 3, 4, 5, 6, 7], { shape });
    expect(recording).toEqual({ pixels: [], shapes: [], returned: [], prints: "" });
  });
});

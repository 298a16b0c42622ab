import { expect, test } from "vitest";
import { isEvent } from "../../../grader/languages/recording.ts";
import { describeWith } from "../../support/tools.ts";
import { call, drawn, runAll, runOne, spelt } from "./support.ts";

const shapesOf = ({ shapes }) =>
  shapes.filter((shape) => !isEvent(shape)).map(({ call, kind, points }) => `${call} ${kind} ${spelt(points)}`);

describeWith(["gcc", "g++"], "the stand-ins for C libraries", () => {
  test("graphics.h cuts fractions off, and keeps its shapes apart from pixels", async () => {
    const recording = await runOne(`#include "C:\\TC\\Graphics.H"
      #include <CONIO.h>
      void drawLine(int a, int b, int c, int d) {
        putpixel(1.9, -1.9, RED); line(a, b, c, d); circle(5, 5, 2); line(7, 7, 7, 7); outtextxy(0, 0, "x");
        system("pause"); sleep(999); getch(); cleardevice();
      }`);
    expect(recording.pixels).toEqual([1, -1, 0xaa0000, 7, 7, 0xffffff]);
    expect(shapesOf(recording)).toEqual(["line path 1,2 3,4", "circle oval 3,3 7,7"]);
  });

  test("GLUT records a still picture once, with the window and the projection", async () => {
    const text = `#include <windows.h>
      #include <GL\\glut.h>
      int x, y;
      void reshape(int w, int h) { glMatrixMode(GL_PROJECTION); gluOrtho2D(0, w, h, 0); glMatrixMode(GL_MODELVIEW); }
      void show() {
        glEnable(GL_BLEND); glLoadIdentity(); glTranslatef(9, 9, 0);
        glBegin(GL_LINES); glVertex2i(0, 0); glVertex2i(5, 0); glEnd();
        glBegin(GL_POINTS); glVertex2f(x + .5, y); glVertex2i(x + .5, y); glEnd();
        glPushMatrix(); glTranslatef(x, y, 0); glRotatef(90, 0, 0, 1);
        glBegin(GL_POINTS); glVertex2i(10, 0); glEnd(); glPopMatrix(); glutPostRedisplay();
      }
      int main(int argc, char *argv[]) {
        scanf("%d %d", &x, &y); glutInit(&argc, argv); glutInitWindowSize(50, 40); glutCreateWindow(argv[0]);
        glutReshapeFunc(reshape); glutDisplayFunc(show); glutMainLoop();
      }`;
    const recording = await runOne({ "a.cpp": text }, [1, 2], { stdin: "{0} {1}\n" });
    expect(drawn(recording)).toBe("10.5,11 10,11 10,21");
    expect(shapesOf(recording)).toEqual(["GL_LINES path 9,9 14,9"]);
    expect(recording.view).toEqual({
      library: "OpenGL",
      width: 50,
      height: 40,
      yDown: true,
      world: [0, 50, 40, 0],
      background: 0,
      placement: [1, 0, 0, 1, 9, 9],
    });
  });

  test("GLFW's loop ends, and a function may count on its caller's glBegin", async () => {
    const text = `#include <GLFW/glfw3.h>
      void drawLine(int a, int b, int c, int d) { glVertex2i(a, b); }
      int main() {
        if (!glfwInit()) return 1;
        GLFWwindow *w = glfwCreateWindow(64, 48, "", NULL, NULL);
        while (!glfwWindowShouldClose(w)) { glBegin(GL_POINTS); drawLine(8, 9, 0, 0); glEnd(); glfwPollEvents(); }
      }`;
    expect(drawn(await runOne(text, [], { stdin: "\n" }))).toBe("8,9");
    expect(drawn(await runOne(text))).toBe("1,2");
  });

  test("a function keeps main's window and colours, and none of its transforms", async () => {
    const text = `#include <GL/glut.h>
      void drawLine(int a, int b, int c, int d) { glVertex2i(a, b); glColor3f(0, 0, 1); glTranslatef(5, 5, 0); }
      int main() {
        glutCreateWindow(""); gluOrtho2D(-8, 8, -6, 6); glClearColor(1, 1, 1, 1); glClear(GL_COLOR_BUFFER_BIT);
        glColor3f(1, 0, 0); glTranslatef(3, 3, 0); glViewport(9, 9, 300, 300); drawLine(0, 0, 0, 0);
      }`;
    const view = {
      library: "OpenGL",
      width: 300,
      height: 300,
      yDown: false,
      world: [-8, 8, -6, 6],
      background: 0xffffff,
    };
    const answers = await runAll(text, [call([1, 2, 3, 4]), call([1, 2, 3, 4])]);
    expect(answers).toEqual(Array(2).fill({ pixels: [1, 2, 0xff0000], shapes: [], returned: [], prints: "", view }));
  });

  test.each([
    ["glEnable(GL_STENCIL_TEST);", /GL_STENCIL_TEST.*limit of the grader/],
    ["glEnable(GL_CULL_FACE); glRecti(0, 0, 5, 5);", /GL_CULL_FACE.*limit of the grader/],
    ["glBegin(GL_POINT);", /It takes GL_POINTS/],
  ])("%s gets no mark", async (body, reason) => {
    const text = `#include <GL/gl.h>\nvoid drawLine(int a, int b, int c, int d) { ${body} }`;
    await expect(runOne(text)).rejects.toThrow(reason);
  });

  test("a fractal's line and triangle keep their fractions", async () => {
    const text =
      "void kochCurve(double x, double y, double l, double a, int n) { line(x, y, x, y); triangle(0, 0, l, 0, 0, l); }";
    const recording = await runOne(text, [0.5, 1, 2.5, 0, 0], { shape: "kochCurve" });
    expect(shapesOf(recording)).toEqual(["line path 0.5,1 0.5,1", "triangle polygon 0,0 2.5,0 0,2.5"]);
  });

  const spread =
    "floodFill(x + 1, y, f, o); floodFill(x - 1, y, f, o); floodFill(x, y + 1, f, o); floodFill(x, y - 1, f, o);";
  const plot = "glBegin(GL_POINTS); glVertex2i(x, y); glEnd();";
  test.each([
    [
      "getPixel",
      `void floodFill(int x, int y, int f, int o) { if (getPixel(x, y) != o) return; setPixel(x, y, f); ${spread} }`,
    ],
    [
      "arrays of floats",
      `#include <GL/gl.h>
      void floodFill(int x, int y, float *f, float o[3]) {
        float c[3]; glReadPixels(x, y, 1, 1, GL_RGB, GL_FLOAT, c);
        if (c[0] != o[0] || c[1] != o[1] || c[2] != o[2]) return;
        glColor3fv(f); ${plot} ${spread}
      }`,
    ],
    [
      "structs of bytes",
      `#include <GL/gl.h>
      typedef struct { GLubyte r, g, b; } Colour;
      Colour getPixel(int x, int y) { Colour c; glReadPixels(x, y, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, &c); return c; }
      void floodFill(int x, int y, Colour f, Colour o) {
        Colour c = getPixel(x, y);
        if (c.r != o.r || c.g != o.g || c.b != o.b) return;
        glColor3ub(f.r, f.g, f.b); ${plot} ${spread}
      }`,
    ],
  ])("a fill by %s reads the screen and recurses through 90,000 pixels", async (_, text) => {
    const small = { width: 4, height: 1, colours: [7, 7, 2, 7], outside: 1 };
    const large = { width: 300, height: 300, colours: Array(90_000).fill(7), outside: 1 };
    const calls = [small, large].map((screen) => call([0, 0, 12, 7], { screen }));
    const [first, second] = await runAll(text, calls, { shape: "floodFill" });
    expect(first.pixels).toEqual([0, 0, 12, 1, 0, 12]);
    expect([second.pixels.length / 3, second.failure]).toEqual([90_000, undefined]);
  });

  test("with no screen given, getpixel sees what the program drew", async () => {
    const recording = await runOne(`#include <graphics.h>
      void drawLine(int a, int b, int c, int d) {
        rectangle(0, 0, 4, 4); putpixel(2, 2, RED);
        printf("%d %d %d", getpixel(4, 2), getpixel(2, 2), getpixel(1, 1));
      }`);
    expect(recording.prints).toBe("15 4 0");
  });
});

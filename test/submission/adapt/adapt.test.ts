import { describe, expect, test } from "vitest";
import { openProgram } from "../../../grader/submission/open.ts";
import { readSubmission } from "../../../grader/submission/read.ts";
import { scratchFile } from "../../support/files.ts";
import { requestFor } from "../request.ts";

/** `say('x={x}')` in a test's source prints with the values filled in. */
const withPrints = (source) =>
  source.replace(/say\('(.*?)'\)/g, (_, text) => `console.log(\`${text.replaceAll("{", "$$$&")}\`)`);

async function draw(algorithm, source, call, calling = {}) {
  const program = await openProgram(
    await readSubmission(scratchFile("lab.js", withPrints(source))),
    requestFor(algorithm, calling),
  );
  try {
    const [drawing] = await program.run([{ cpuMs: 500, maxMarks: 5000, ...call }], { fresh: true });
    return { ...drawing, picture: drawing.pixels.join(" "), notes: program.about().notes.join(" ") };
  } finally {
    await program.close();
  }
}

/** A right DDA with `plot` in its loop, tried on a line that lies along and across the x axis. */
const dda = (plot, before = "", after = "") => `const ctx = document.getElementById("c").getContext("2d");
function dda(x1, y1, x2, y2) {
  ${before};
  const n = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
  for (let i = 0; i <= n; i++) {
    const x = Math.round(x1 + ((x2 - x1) * i) / n), y = Math.round(y1 + ((y2 - y1) * i) / n);
    ${plot};
  }
  ${after};
}`;
const line = (source, calling = {}) => draw("line-dda", source, { args: [-1, 0, 2, 1] }, calling);
const RIGHT = "-1,0 0,0 1,1 2,1";
const dot = (x, y) => `ctx.fillRect(${x}, ${y}, 1, 1)`;
const AXES = "for (let t = -50; t < 50; t++) { setPixel(t, 0); setPixel(0, t); }";

describe("habits that are no mistake", () => {
  test.each([
    ["a moved origin and a flip", dda(dot("320 + x", "240 - y")), "origin at (320, 240) and flips"],
    ["a flip about the last row", dda(dot("x", "480 - 1 - y")), "origin at (0, 479)"],
    ["normalised coordinates", dda("setPixel(Math.fround(x / 250), Math.fround(y / 250))"), "scale of 1/250"],
    ["cells", dda("ctx.fillRect(x * 10, y * 10, 10, 10)"), "scale of 10"],
    ["cells about a centre", dda("ctx.fillRect(300 + x * 20, 200 - (y + 1) * 20, 19, 19)"), "scale of 20"],
    ["fat points", dda("ctx.fillRect(x - 2, y - 2, 4, 4)"), "read as one pixel"],
    [
      "cells made of pixels",
      dda(`for (let k = 0; k < 16; k++) ${dot("4 * x + (k & 3)", "4 * y + (k >> 2)")}`),
      "scale of 4",
    ],
    ["axes as points, before", dda("setPixel(x, y)", AXES), "Axes"],
    ["axes as points, after", dda("setPixel(x, y)", "", AXES), "Axes"],
    ["a fixed example", dda("setPixel(x, y)", "for (let t = 0; t < 30; t++) setPixel(t, t)"), "same for every input"],
    ["axes as lines", dda(dot("x", "y"), "ctx.moveTo(0, 0); ctx.lineTo(99, 0); ctx.stroke()"), "such as axes"],
  ])("%s", async (_, source, note) => {
    const { picture, notes, fractional, libraryCall } = await line(source);
    expect({ picture, fractional, libraryCall }).toEqual({ picture: RIGHT });
    expect(notes).toContain(note);
  });

  test.each([
    ["pairs", "say('({x}, {y})')", "say('Line from ({x1}, {y1}) to ({x2}, {y2})')"],
    ["bare numbers", "console.log(x, y)", "console.log('dx and dy:', x2 - x1, y2 - y1)"],
    ["labels", "say('step {i}: x={x} y={y}')", "say('Start ({x1}, {y1})\\nEnd ({x2}, {y2})')"],
    ["a line each", "say('x = {x}\\ny = {y}')", ""],
    ["a table", "say('{i}\\t{i - 9}\\t{x}\\t{y}')", "console.log('k\\tPk\\tXk+1\\tYk+1\\n-----')"],
    ["a table with y first", "say('| {y} | {x} | 0.5 |')", "console.log('| y | x | error |')"],
    ["two lists", "xs.push(x); ys.push(y); if (i === n) say('x: [{xs}]\\ny: [{ys}]')", "const xs = [], ys = []"],
  ])("printed as %s", async (_, plot, before) => {
    expect((await line(dda(plot, before))).picture).toBe(RIGHT);
  });

  const ring = (heading, plot, first = "") =>
    `function ring(${heading}) { ${first}; for (let t = 0; t < 8 * r; t++) {
      const x = Math.round(r * Math.cos(t * Math.PI / 4 / r)), y = Math.round(r * Math.sin(t * Math.PI / 4 / r)); ${plot}; } }`;
  test.each([
    ["a plotted centre", ring("xc, yc, r", "setPixel(xc + x, yc + y)", "setPixel(xc, yc)"), "centre was left out"],
    ["no centre", ring("r", "setPixel(x, y)"), "takes no centre"],
    ["a centre of its own", ring("r", "setPixel(200 + x, 150 + y)"), "origin at (200, 150)"],
  ])("%s", async (_, source, note) => {
    const { picture, notes } = await draw("circle-trig", source, { args: [5, 7, 1] });
    expect(picture).toBe("6,7 6,8 5,8 4,8 4,7 4,6 5,6 6,6");
    expect(notes).toContain(note);
  });
});

describe("bugs that stay visible", () => {
  test.each([
    ["one to the right", dda("setPixel(x + 1, y)"), "0,0 1,0 2,1 3,1"],
    ["one off a moved origin", dda(dot("320 + x + 1", "240 - y")), "0,0 1,0 2,1 3,1"],
    ["one cell off", dda("ctx.fillRect((x + 1) * 10, y * 10, 10, 10)"), "0,0 1,0 2,1 3,1"],
    ["a lost sign", dda("setPixel(x, -y)"), "-1,0 0,0 1,-1 2,-1"],
    ["swapped axes", dda("setPixel(y, x)"), "0,-1 0,0 1,1 1,2"],
    ["an ignored start", dda("setPixel(x - x1, y - y1)"), "0,0 1,0 2,1 3,1"],
    ["a stray fixed point", dda("setPixel(x, y)", "setPixel(9, 9)"), `9,9 ${RIGHT}`],
    ["a last pixel lost beside a moved origin", dda(`if (i < n) ${dot("x + 320", "y + 240")}`), "-1,0 0,0 1,1"],
    ["a first pixel that is only echoed", dda("if (i) console.log(x, y)", "say('From ({x1}, {y1})')"), "0,0 1,1 2,1"],
    ["prints beside a wrong drawing", dda("console.log(x, y); if (!i) setPixel(x, y)"), "-1,0"],
  ])("%s", async (_, source, picture) => {
    expect((await line(source)).picture).toBe(picture);
  });

  test("the library's line is named and gives no pixels", async () => {
    const source = dda("", "ctx.beginPath(); ctx.moveTo(x1, y1); ctx.lineTo(x2, y2); ctx.stroke()");
    expect(await line(source)).toMatchObject({ pixels: [], libraryCall: expect.any(String) });
  });

  test("NaN is a bad value", async () => {
    const { failure } = await draw("line-dda", dda("setPixel(x, y)"), { args: [1, 1, 1, 1] });
    expect(failure.kind).toBe("bad-value");
  });

  test("a half rounds up on both sides of zero", async () => {
    const drawing = await draw("point-round", "function drawPoint(x, y) { setPixel(x, y); }", { args: [-1.5, 2.5] });
    expect(drawing).toMatchObject({ picture: "-1,3", fractional: true });
  });
});

describe("what the exercise states", () => {
  test("adaptation can be turned off", async () => {
    expect((await line(dda(dot("x + 100", "y + 50")), { adapt: false })).picture).toBe("99,50 100,50 101,51 102,51");
  });
  test("an origin too small to be guessed", async () => {
    expect((await line(dda("setPixel(x + 3, y + 1)"), { origin: [3, 1] })).picture).toBe(RIGHT);
  });
});

describe("what cannot be seen is not marked", () => {
  test.each([
    [dda("grid[x + ',' + y] = 1", "const grid = {}"), "drew nothing that the grader can see"],
    [dda("i ? ctx.lineTo(x, y) : ctx.moveTo(x, y)", "ctx.beginPath()", "ctx.stroke()"), "Plot each pixel as a point"],
    [dda("board.put(x, y)"), "failed on every input"],
  ])("%#", async (source, message) => {
    await expect(line(source)).rejects.toMatchObject({ name: "Ungradable", message: expect.stringContaining(message) });
  });
});

test("a fill with its colours written in gets the region in those colours", async () => {
  const source = `function fill(x, y) {
    if (getPixel(x, y) === 15 || getPixel(x, y) === 4) return;
    setPixel(x, y, 4); fill(x + 1, y); fill(x - 1, y); }`;
  const screen = { width: 5, height: 1, colours: [15, 4, 0, 2, 0], outside: 2 };
  expect(await draw("fill-boundary", source, { args: [1, 0, 7, 2], screen })).toMatchObject({
    picture: "1,0 2,0 0,0",
    colours: [7, 7, 7],
  });
});

test("a curve that takes its ends is given them", async () => {
  const source = "function koch(x1, y1, x2, y2, n) { if (n) koch(x1, y1, x2, y2, n - 1); else line(x1, y1, x2, y2); }";
  const { strokes } = await draw("koch-curve", source, { args: [1, 2, 5, 90, 0] });
  expect(strokes.flat(2).map(Math.round)).toEqual([1, 2, 1, 7]);
});

describe("a program that clips to its window", () => {
  const clipped = dda(`if (x >= 0 && y >= 0 && x < 100 && y < 100) ${dot("x", "y")}`);
  test("draws a figure that lies outside", async () => {
    expect((await line(clipped)).picture).toBe(RIGHT);
  });
  test("draws one that is larger than the window", async () => {
    const { pixels } = await draw("line-dda", clipped, { args: [-50, -50, 250, 250] });
    expect(pixels).toEqual(Array.from({ length: 301 }, (_, step) => [step - 50, step - 50]));
  });
});

describe("a program with no algorithm in it", () => {
  test("is marked when its function is empty", async () => {
    expect((await line("function setPixel(x, y) {}\nfunction drawLine(x0, y0, x1, y1) {}")).pixels).toEqual([]);
  });
  test("is marked when it answers by heart", async () => {
    expect((await line("function drawLine() { return [[1, 1], [2, 2]]; }")).picture).toBe("1,1 2,2");
  });
  test("hears of the syntax error that hides its function", async () => {
    await expect(line("\nfunction drawLine( {")).rejects.toMatchObject({ name: "Ungradable", place: { line: 2 } });
  });
});

test("a function that leaves the mirroring to its caller is not marked on one octant", async () => {
  const source = `function midpoint(r) { const all = []; for (let x = 0; x < r * 0.7; x++) all.push([x, Math.round(Math.sqrt(r * r - x * x))]); return all; }
    function show() { for (const [x, y] of midpoint(9)) { setPixel(-x, y); setPixel(x, -y); } }`;
  await expect(draw("circle-midpoint", source, { args: [0, 0, 5] })).rejects.toThrow("only a part of the curve");
});

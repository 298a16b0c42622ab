import { describe, expect, test } from "vitest";
import { adapt, linePoints, ringPoints, shape, WINDOW } from "./pretend.ts";

const DIAGONAL = [1, 2, 4, 5];
const RIGHT = "1,2 2,3 3,4 4,5";
const picture = (adapter, args = DIAGONAL) => adapter.draw(args).pixels.join(" ");

/** A right line whose every pixel is plotted at `place(x, y)`. */
const plotting = (place, view) => (args) => ({ points: linePoints(args).map(([x, y]) => place(x, y)), view });
const inWindow = (place, options) => adapt("line-dda", plotting(place, WINDOW), options);
const NO_CENTRE = { missing: ["xc", "yc"] };

describe("how many probes are run", () => {
  const hangs = () => ({ failure: { kind: "hang", message: "" } });
  const swapped = plotting((x, y) => [y, x]);
  test.each([
    ["one, when the figure is in place", (args) => ({ points: linePoints(args) }), false, 1],
    ["one set, when the exercise's own function is wrong", swapped, true, 4],
    ["a set for each octant, when the way in was guessed", swapped, false, 32],
    ["one hang of the exercise's own function", hangs, true, 1],
    ["two hangs, when the way in was guessed", hangs, false, 2],
  ])("%s", async (_, program, standard, count) => {
    expect((await adapt("line-dda", program, { standard })).probes).toHaveLength(count);
  });

  test("the frame of a program that draws only steep lines is found from those", async () => {
    const moved = plotting((x, y) => [x + 100, y + 100]);
    const steepOnly = ([x0, y0, x1, y1]) => (y1 - y0 > x1 - x0 ? moved([x0, y0, x1, y1]) : {});
    expect((await adapt("line-dda", steepOnly)).notes).toContain("origin at (100, 100)");
  });
});

describe("the frame", () => {
  test("a half that aims at a pixel's middle is taken off", async () => {
    expect(picture(await inWindow((x, y) => [x + 0.5, y + 0.5]))).toBe(RIGHT);
  });

  test("an origin that the source does not name is measured", async () => {
    expect(picture(await inWindow((x, y) => [x + 77, y + 133]))).toBe(RIGHT);
  });

  test("one pixel from a number in the source is a bug", async () => {
    expect(picture(await inWindow((x, y) => [x + 78, y], { code: "left = 77" }))).toBe("2,2 3,3 4,4 5,5");
  });

  test("one pixel from the middle of the window is an origin that was worked out", async () => {
    expect(picture(await inWindow((x, y) => [x + 319, y + 239], { code: "(getWidth() - 1) / 2" }))).toBe(RIGHT);
  });

  test("half of getmaxx() is 319", async () => {
    expect(picture(await inWindow((x, y) => [x + 319, y + 239], { code: "getmaxx() / 2" }))).toBe(RIGHT);
  });

  test("a flip about zero is meant when the library moves the origin", async () => {
    expect(picture(await inWindow((x, y) => [x, -y], { code: "g.translate(w, h)" }))).toBe(RIGHT);
  });

  test("a scale is a bug in the exercise's own function, which has no window", async () => {
    const tripled = plotting((x, y) => [3 * x, 3 * y]);
    expect(picture(await adapt("line-dda", tripled, { standard: true }))).toBe("3,6 6,9 9,12 12,15");
  });

  test.each([
    ["ten times the size is a scale", 10, [6, 7]],
    ["twice the size is a radius taken for a diameter", 2, [7, 7]],
  ])("with no centre, %s", async (_, times, rightTip) => {
    const program = ([, , r]) => ({ points: ringPoints([0, 0, r]).map(([x, y]) => [times * x, times * y]) });
    expect((await adapt("circle-trig", program, NO_CENTRE)).draw([5, 7, 1]).pixels[0]).toEqual(rightTip);
  });

  test("cells of 4 by 4 get 16 times the marks", async () => {
    const { call } = await inWindow((x, y) => [4 * x, 4 * y]);
    expect(call({ args: DIAGONAL, cpuMs: 10, maxMarks: 100 })).toMatchObject({ cpuMs: 10, maxMarks: 1600 });
  });
});

test("four points at the centre are a bug, and stay", async () => {
  const program = ([xc, yc, r]) => ({ points: [...Array(4).fill([xc, yc]), ...ringPoints([xc, yc, r])] });
  expect(picture(await adapt("circle-trig", program), [5, 7, 1])).toMatch(/^5,7 5,7 5,7 5,7 6,7/);
});

test("the library's circle is named, about a moved origin too", async () => {
  const program = ([x, y, r]) => ({ shapes: [shape("oval", 320 + x - r, 240 + y - r, 320 + x + r, 240 + y + r)] });
  expect((await adapt("circle-trig", program)).draw([5, 7, 3])).toEqual({ pixels: [], libraryCall: "oval" });
});

test("the squares of a grid are not taken for the figure's cells", async () => {
  const grid = Array.from({ length: 50 }, (_, at) => shape("box", 10 * at, 0, 10 * at + 10, 10));
  const cell = ([x, y]) => shape("oval", 10 * x, 10 * y, 10 * x + 10, 10 * y + 10);
  const program = (args) => ({ shapes: [...grid, ...linePoints(args).map(cell)] });
  expect(picture(await adapt("line-dda", program))).toBe(RIGHT);
});

describe("beside a plotted list of pixels", () => {
  const series = (points) => shape("series", ...points.flat());
  test.each([
    ["the true line, by its ends", (args) => shape("series", ...args)],
    ["a marker at the start", ([x, y]) => shape("series", x, y)],
    ["the unrounded points", (args) => series(linePoints(args).map(([x, y]) => [x, y + 0.25]))],
    ["an axis", () => shape("series", -9, 0, 0, 0, 9, 0)],
    ["the same list again", (args) => series(linePoints(args))],
  ])("leaves out %s", async (_, extra) => {
    const program = (args) => ({ shapes: [extra(args), series(linePoints(args))] });
    expect(picture(await adapt("line-dda", program))).toBe(RIGHT);
  });

  test("an axis is left out when each pixel is plotted by a call of its own", async () => {
    const pixels = (args) => linePoints(args).map((point) => series([point]));
    const program = (args) => ({ shapes: [...pixels(args), shape("series", -9, 0, 9, 0)] });
    expect(picture(await adapt("line-dda", program))).toBe(RIGHT);
  });
});

describe("the window", () => {
  const clipping = (width, height) => (args) => ({
    points: linePoints(args).filter(([x, y]) => x >= 0 && y >= 0 && x < width && y < height),
    view: WINDOW,
  });
  test.each([
    ["is the library's, less a margin", 640, "if (0 <= x)", { low: [2, 2], high: [637, 477] }],
    ["is the program's own where it clips to less", 100, "if (px < 0)", { low: [2, 2], high: [97, 477] }],
    ["is not sought for a test of direction", 640, "if (dx < 0)", undefined],
  ])("%s", async (_, width, code, window) => {
    expect((await adapt("line-dda", clipping(width, 480), { code })).window).toEqual(window);
  });
});

describe("a program that shows nothing of use", () => {
  const endless = (kind, points) => () => ({ points, failure: { kind, message: "It never ends" } });
  const redrawn = Array(30)
    .fill(linePoints([0, 0, 19, 0]))
    .flat();

  test.each(["hang", "pixel-flood"])("is not marked for the %s of an event loop", async (kind) => {
    await expect(adapt("line-dda", endless(kind, redrawn))).rejects.toThrow("was tried. It never ends. Write");
  });

  test.each([
    ["sticks", Array(600).fill([1, 1])],
    ["runs off", linePoints([0, 0, 600, 0])],
  ])("is marked for a loop that %s", async (_, points) => {
    expect((await adapt("line-dda", endless("hang", points))).draw(DIAGONAL).failure.kind).toBe("hang");
  });

  test("is marked when we would have seen its calls", async () => {
    expect(picture(await adapt("line-dda", () => ({}), { code: "putpixel(x, y, 4);" }))).toBe("");
  });

  test("is not marked when it also keeps a table", async () => {
    const code = "putpixel(x, y, 4); grid[y][x] = 1;";
    await expect(adapt("line-dda", () => ({}), { code })).rejects.toThrow("drew nothing that the grader can see");
  });
});

import { expect, test } from "vitest";
import { adapt } from "./pretend.ts";

/** Paints each pixel of a row that has the old colour. */
const repaint = ({ colours }, old, paint) => ({
  points: colours.flatMap((colour, x) => (colour === old ? [[x, 0, paint]] : [])),
});

test.each([
  ["both colours", ["fill", "old"], (_, screen) => repaint(screen, 0, 4)],
  ["the paint", ["fill"], ([, , , old], screen) => repaint(screen, old, 4)],
  ["the old colour", ["old"], ([, , fill], screen) => repaint(screen, 0, fill)],
])("a flood fill with %s written in paints the region asked for", async (_, missing, program) => {
  const { draw } = await adapt("fill-flood", program, { missing });
  // The screen has the program's own colours too, which must not join the region.
  const screen = { width: 4, height: 1, colours: [2, 2, 0, 4], outside: 9 };
  const { pixels, colours } = draw([0, 0, 7, 2], screen);
  expect([pixels.join(" "), colours]).toEqual(["0,0 1,0", [7, 7]]);
});

test.each([
  ["if (cells[y][x] == old) cells[y][x] = fill;", "drew nothing that the grader can see"],
  ["if (getpixel(320 + x, y) == old) putpixel(x, y, fill);", "drew nothing that the grader can see"],
  ["glReadPixels(x, top - y, c); if (c.r != edge.r && c.g != edge.g) glVertex2i(x, y);", "red, green and blue all do"],
])("the exercise's own fill is not marked for painting nothing with %s", async (code, reason) => {
  await expect(adapt("fill-flood", () => ({}), { code, standard: true })).rejects.toThrow(reason);
});

import { finishedPicture } from "../../grader/submission/picture/finished-picture.ts";
import { AS_SEEN } from "../../grader/submission/picture/viewing.ts";

/**
 * The window's pixels that a recording's finished picture lights, as sorted "x,y" texts, to hold against those of a real
 * library. Where the view has a `world`, y counts up from the bottom row, as OpenGL's does, and a point lights the pixel
 * that it falls in. A filled box lights all its pixels, and other shapes are left out.
 */
export function seenPixels(recording) {
  const { pixels, shapes, view } = finishedPicture(recording, AS_SEEN);
  const { width, height, world } = view;
  const [left, right, bottom, top] = world ?? [0, width, 0, height];
  const inWindow = ([x, y]) => [((x - left) * width) / (right - left), ((y - bottom) * height) / (top - bottom)];
  const lit = [];
  for (let at = 0; at < pixels.length; at += 3) {
    lit.push(inWindow([pixels[at], pixels[at + 1]]).map((value) => Math.floor(value + (world ? 1e-6 : 0.5))));
  }
  for (const { points } of shapes.filter(({ kind, filled }) => kind === "box" && filled)) {
    const [[x0, y0], [x1, y1]] = points.map((corner) => inWindow(corner).map(Math.round));
    for (let x = Math.min(x0, x1); x < Math.max(x0, x1); x++) {
      for (let y = Math.min(y0, y1); y < Math.max(y0, y1); y++) lit.push([x, y]);
    }
  }
  const onScreen = lit.filter(([x, y]) => x >= 0 && x < width && y >= 0 && y < height);
  return [...new Set(onScreen.map(String))].sort();
}

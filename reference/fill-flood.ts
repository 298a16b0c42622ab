import { neighbours } from "./neighbours.ts";
import type { Canvas, Point, Step } from "./types.ts";

/** Repaints the pixels of the old colour that are joined to the seed. The stack gives the order of the recursive form. */
export function* floodFill(
  canvas: Canvas,
  seed: Point,
  fill: number,
  old: number,
  connectivity: 4 | 8 = 4,
): Generator<Step> {
  if (fill === old) return; // A painted pixel would look unpainted for ever.
  const stack = [seed];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [x, y] = next;
    if (canvas.getPixel(x, y) === old) {
      canvas.setPixel(x, y, fill);
      yield { x, y };
      stack.push(...neighbours(x, y, connectivity).reverse());
    }
  }
}

import { neighbours } from "./neighbours.ts";
import type { Canvas, Point, Step } from "./types.ts";

/** Paints outwards from the seed until it meets the boundary colour. The stack gives the order of the recursive form. */
export function* boundaryFill(
  canvas: Canvas,
  seed: Point,
  fill: number,
  boundary: number,
  connectivity: 4 | 8 = 4,
): Generator<Step> {
  const stack = [seed];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [x, y] = next;
    const colour = canvas.getPixel(x, y);
    if (colour !== boundary && colour !== fill) {
      canvas.setPixel(x, y, fill);
      yield { x, y };
      stack.push(...neighbours(x, y, connectivity).reverse());
    }
  }
}

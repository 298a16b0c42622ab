/** Pixels as rows of text, with y up. Takes pairs, or steps with x and y. */
export function picture(pixels) {
  const points = [...pixels].map((pixel) => (Array.isArray(pixel) ? pixel : [pixel.x, pixel.y]));
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const rows = [];
  for (let y = Math.max(...ys); y >= Math.min(...ys); y--) {
    let row = "";
    for (let x = Math.min(...xs); x <= Math.max(...xs); x++)
      row += points.some((p) => p[0] === x && p[1] === y) ? "#" : ".";
    rows.push(row);
  }
  return rows;
}

export const pairs = (steps) => [...steps].map(({ x, y }) => [x + 0, y + 0]);

/** "(1,1) (2,2)" as pairs. */
export const points = (text) => [...text.matchAll(/\((-?\d+),(-?\d+)\)/g)].map(([, x, y]) => [Number(x), Number(y)]);

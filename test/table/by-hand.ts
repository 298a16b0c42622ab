/** A student at work, written apart from the grader. `slip(row, value)` may spoil the running value of a row. */

export function integerLine({ x0, y0, x1, y1 }, slip, tieSteps) {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const [long, short] = [Math.abs(x1 - x0), Math.abs(y1 - y0)].sort((a, b) => b - a);
  const rows = [];
  for (let k = 0, x = x0, y = y0, d = 2 * short - long; k <= long; k++) {
    d = slip(k, d);
    rows.push({ value: d, x, y });
    const diagonal = d > 0 || (d === 0 && tieSteps);
    if (diagonal || !steep) x += x1 < x0 ? -1 : 1;
    if (diagonal || steep) y += y1 < y0 ? -1 : 1;
    d += diagonal ? 2 * (short - long) : 2 * short;
  }
  return rows;
}

export function circle({ r }, slip, start, straight, diagonal) {
  const rows = [];
  for (let x = 0, y = r, d = start; x <= y; x++) {
    d = slip(x, d);
    rows.push({ value: d, x, y });
    d += d < 0 ? straight(x) : diagonal(x, y--);
  }
  return rows;
}

export function ellipse({ a, b }, slip) {
  const f = (x, y) => b * b * x * x + a * a * y * y - a * a * b * b;
  const rows = [];
  let [x, y, p, steep] = [0, b, f(1, b - 0.5), false];
  for (;;) {
    p = slip(rows.length, p);
    rows.push({ value: p, x, y });
    if (y === 0) return rows;
    const ahead = () => (steep ? f(x + 0.5, y - 1) : f(x + 1, y - 0.5));
    const was = ahead();
    if (!steep || p < 0) x++;
    if (steep || p >= 0) y--;
    p += ahead() - was;
    if (!steep && b * b * x >= a * a * y) {
      steep = true;
      p = ahead();
    }
  }
}

/** For a shallow line that runs right. */
export function dda({ x0, y0, x1, y1 }, slip) {
  const rows = [];
  for (let x = x0, y = y0; x <= x1; x++, y += (y1 - y0) / (x1 - x0)) {
    if (x > x0) y = slip(x - x0, y);
    rows.push({ value: y, x, y: Math.floor(y + 0.5 + 1e-9) });
  }
  return rows;
}

/** For a shallow line that rises to the right. */
export function accumulator({ x0, y0, x1, y1 }, slip) {
  const rows = [];
  for (let x = x0, y = y0, error = 0; x <= x1; x++) {
    error = slip(x - x0, error);
    rows.push({ value: error, x, y });
    error += (y1 - y0) / (x1 - x0);
    if (error >= 0.5 - 1e-9) [y, error] = [y + 1, error - 1];
  }
  return rows;
}

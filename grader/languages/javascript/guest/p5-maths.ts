/** The arithmetic that p5 offers without `Math.` in front. */
import type { Bag } from "./kit.ts";

type Operand = Vector | number;

export class Vector {
  constructor(
    public x = 0,
    public y = 0,
  ) {}

  static add = (one: Vector, other: Vector): Vector => one.copy().add(other);
  static sub = (one: Vector, other: Vector): Vector => one.copy().sub(other);
  static mult = (one: Vector, factor: number): Vector => one.copy().mult(factor);
  static div = (one: Vector, divisor: number): Vector => one.copy().div(divisor);
  static dist = (one: Vector, other: Vector): number => one.dist(other);
  static lerp = (one: Vector, other: Vector, part: number): Vector => Vector.sub(other, one).mult(part).add(one);
  static fromAngle = (angle: number, length = 1): Vector => new Vector(Math.cos(angle), Math.sin(angle)).mult(length);

  set(x: Operand, y = 0): this {
    [this.x, this.y] = typeof x === "number" ? [x, y] : [x.x, x.y];
    return this;
  }

  copy(): Vector {
    return new Vector(this.x, this.y);
  }

  add(x: Operand, y = 0): this {
    const other = new Vector().set(x, y);
    return this.set(this.x + other.x, this.y + other.y);
  }

  sub(x: Operand, y = 0): this {
    return this.add(new Vector().set(x, y).mult(-1));
  }

  mult(factor: number): this {
    return this.set(this.x * factor, this.y * factor);
  }

  div(divisor: number): this {
    return this.set(this.x / divisor, this.y / divisor);
  }

  mag(): number {
    return Math.hypot(this.x, this.y);
  }

  dist(other: Vector): number {
    return Vector.sub(other, this).mag();
  }

  normalize(): this {
    return this.div(this.mag() || 1);
  }

  setMag(length: number): this {
    return this.normalize().mult(length);
  }

  heading(): number {
    return Math.atan2(this.y, this.x);
  }

  rotate(angle: number): this {
    return this.set(Vector.fromAngle(this.heading() + angle, this.mag()));
  }
}

export function makeMaths(): { api: Bag; toRadians(angle: number): number } {
  const { PI, abs, floor, ceil, sqrt, pow, exp, log } = Math;
  let unit = 1;
  const api = {
    ...{ PI, TWO_PI: 2 * PI, TAU: 2 * PI, HALF_PI: PI / 2, QUARTER_PI: PI / 4, DEGREES: "degrees", RADIANS: "radians" },
    ...{ abs, floor, ceil, sqrt, pow, exp, log, float: Number, str: String, mag: Math.hypot },
    angleMode(mode: string) {
      unit = mode === "degrees" ? PI / 180 : 1;
    },
    sin: (angle: number) => Math.sin(angle * unit),
    cos: (angle: number) => Math.cos(angle * unit),
    tan: (angle: number) => Math.tan(angle * unit),
    asin: (ratio: number) => Math.asin(ratio) / unit,
    acos: (ratio: number) => Math.acos(ratio) / unit,
    atan: (ratio: number) => Math.atan(ratio) / unit,
    atan2: (y: number, x: number) => Math.atan2(y, x) / unit,
    radians: (degrees: number) => (degrees * PI) / 180,
    degrees: (radians: number) => (radians * 180) / PI,
    round: (value: number, places = 0) => Math.round(value * 10 ** places) / 10 ** places,
    int: (value: unknown) => Math.trunc(Number(value)),
    nf: (value: number, _: number, places = 0) => value.toFixed(places),
    sq: (value: number) => value * value,
    min: (...values: number[]) => Math.min(...values.flat()),
    max: (...values: number[]) => Math.max(...values.flat()),
    constrain: (value: number, low: number, high: number) => Math.max(Math.min(value, high), low),
    lerp: (from: number, to: number, part: number) => from + (to - from) * part,
    map: (value: number, a: number, b: number, c: number, d: number) => c + ((value - a) / (b - a)) * (d - c),
    dist: (x0: number, y0: number, x1: number, y1: number) => Math.hypot(x1 - x0, y1 - y0),
    random: (low = 1, high = 0) => low + Math.random() * (high - low),
    createVector: (x: number, y: number) => new Vector(x, y),
  };
  return { api, toRadians: (angle) => angle * unit };
}

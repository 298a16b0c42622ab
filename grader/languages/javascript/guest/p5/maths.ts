/** The arithmetic that p5 offers without `Math.` in front. */
import { type Bag, borrowKit } from "../kit.ts";
import { restoreForEachCall } from "../page/each-call.ts";

const { recorder } = borrowKit();

const LACKING_IN_VECTOR = "rem cross reflect slerp random2D random3D fromAngles clampToZero";

/** The radians in one of the units that `angleMode` has chosen. */
let unit = 1;
restoreForEachCall(() => {
  const chosen = unit;
  return () => {
    unit = chosen;
  };
});

export const toRadians = (angle: number): number => angle * unit;

type Operand = Vector | number | number[];

export class Vector {
  z = 0;
  /** Only a vector from `createVector`, or a copy of one, heeds `angleMode`. */
  #isOfSketch = false;

  constructor(
    public x = 0,
    public y = 0,
  ) {}

  static ofSketch(x: number, y: number): Vector {
    const vector = new Vector(x, y);
    vector.#isOfSketch = true;
    return vector;
  }

  static fromAngle = (angle: number, length = 1): Vector => new Vector(Math.cos(angle), Math.sin(angle)).mult(length);

  set(x: Operand, y = 0): this {
    [this.x, this.y] = typeof x !== "object" ? [x, y] : Array.isArray(x) ? [x[0] ?? 0, x[1] ?? 0] : [x.x, x.y];
    return this;
  }

  copy(): Vector {
    return this.#isOfSketch ? Vector.ofSketch(this.x, this.y) : new Vector(this.x, this.y);
  }

  add(x: Operand, y = 0): this {
    const other = new Vector().set(x, y);
    return this.set(this.x + other.x, this.y + other.y);
  }

  sub(x: Operand, y = 0): this {
    return this.add(new Vector().set(x, y).mult(-1));
  }

  mult(x: Operand, y = x as number): this {
    const factor = new Vector().set(x, y);
    return this.set(this.x * factor.x, this.y * factor.y);
  }

  div(x: Operand, y = x as number): this {
    const divisor = new Vector().set(x, y);
    return divisor.x === 0 || divisor.y === 0 ? this : this.set(this.x / divisor.x, this.y / divisor.y);
  }

  lerp(other: Vector, part: number): this {
    if (typeof other !== "object") recorder.lack("p5.Vector's lerp of separate numbers");
    return this.add(other.copy().sub(this).mult(part));
  }

  dot(x: Operand, y = 0): number {
    const other = new Vector().set(x, y);
    return this.x * other.x + this.y * other.y;
  }

  equals(x: Operand, y = 0): boolean {
    return new Vector().set(x, y).dist(this) === 0;
  }

  array(): number[] {
    return [this.x, this.y, this.z];
  }

  magSq(): number {
    return this.dot(this);
  }

  limit(length: number): this {
    return this.mag() > length ? this.setMag(length) : this;
  }

  mag(): number {
    return Math.hypot(this.x, this.y);
  }

  dist(other: Vector): number {
    return other.copy().sub(this).mag();
  }

  normalize(): this {
    return this.div(this.mag() || 1);
  }

  setMag(length: number): this {
    return this.normalize().mult(length);
  }

  heading(): number {
    return Math.atan2(this.y, this.x) / (this.#isOfSketch ? unit : 1);
  }

  rotate(angle: number): this {
    return this.setHeading(this.heading() + angle);
  }

  setHeading(angle: number): this {
    return this.set(Vector.fromAngle(this.#isOfSketch ? toRadians(angle) : angle, this.mag()));
  }

  angleBetween(other: Vector): number {
    return Math.atan2(this.x * other.y - this.y * other.x, this.dot(other)) / (this.#isOfSketch ? unit : 1);
  }
}

const methods = Vector.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
for (const name of LACKING_IN_VECTOR.split(" ")) methods[name] = () => recorder.lack(`p5.Vector's ${name}`);
// Each method has a static form, which works on a copy of its first argument.
for (const name of Object.getOwnPropertyNames(methods).filter((each) => each !== "constructor")) {
  Object.assign(Vector, { [name]: (one?: Vector, ...rest: unknown[]) => methods[name]?.apply(one?.copy(), rest) });
}

export function makeMaths(): Bag {
  const { PI, abs, floor, ceil, sqrt, pow, exp, log } = Math;
  return {
    ...{ PI, TWO_PI: 2 * PI, TAU: 2 * PI, HALF_PI: PI / 2, QUARTER_PI: PI / 4, DEGREES: "degrees", RADIANS: "radians" },
    ...{ abs, floor, ceil, sqrt, pow, exp, log, float: Number, str: String, mag: Math.hypot },
    angleMode(mode?: string) {
      if (mode) unit = mode === "degrees" ? PI / 180 : 1;
      return unit === 1 ? "radians" : "degrees";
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
    norm: (value: number, low: number, high: number) => (value - low) / (high - low),
    fract: (value: number) => value - floor(value),
    sq: (value: number) => value * value,
    min: (...values: number[]) => Math.min(...values.flat()),
    max: (...values: number[]) => Math.max(...values.flat()),
    constrain: (value: number, low: number, high: number) => Math.max(Math.min(value, high), low),
    lerp: (from: number, to: number, part: number) => from + (to - from) * part,
    map: (value: number, a: number, b: number, c: number, d: number) => c + ((value - a) / (b - a)) * (d - c),
    dist: (x0: number, y0: number, x1: number, y1: number) => Math.hypot(x1 - x0, y1 - y0),
    random: (low: number | unknown[] = 1, high = 0) =>
      Array.isArray(low) ? low[floor(Math.random() * low.length)] : low + Math.random() * (high - low),
    createVector: (x: number, y: number) => Vector.ofSketch(x, y),
  };
}

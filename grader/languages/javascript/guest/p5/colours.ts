/** p5's ways to give a colour, under each `colorMode`. */
import { colord } from "colord";
import { type Bag, borrowKit, isBag } from "../kit.ts";
import { channels, colourValue, pack, paintOf } from "../page/colours.ts";

const { recorder } = borrowKit();

/** The largest value of each of the three channels, and of alpha. */
type Maxes = readonly [number, number, number, number];

export interface ColourMode {
  readonly name: string;
  readonly maxes: Readonly<Record<string, Maxes>>;
}

export const FIRST_COLOUR_MODE: ColourMode = {
  name: "RGB",
  maxes: { RGB: [255, 255, 255, 255], HSB: [360, 100, 100, 1], HSL: [360, 100, 100, 1] },
};

const WHITE = 0xffffff;
/** Stands for levels that are not numbers, such as the colour that we pass for each of r, g and b. */
const UNKNOWN = 0xdc143c;

export function changedMode({ maxes }: ColourMode, name: string, given: readonly number[]): ColourMode {
  const old = maxes[name] ?? recorder.lack(`p5's ${name} colours`);
  const changed = old.map((most, at) => (given.length === 1 ? given[0] : given[at]) ?? most);
  return { name, maxes: { ...maxes, [name]: changed as unknown as Maxes } };
}

function fromShares(name: string, first: number, second: number, third: number): number {
  if (name === "RGB") return pack(255 * first, 255 * second, 255 * third);
  const [h, s] = [360 * first, 100 * second];
  const { r, g, b } = colord(name === "HSB" ? { h, s, v: 100 * third } : { h, s, l: 100 * third }).toRgb();
  return pack(r, g, b);
}

export function colourIn(mode: ColourMode, levels: readonly unknown[]): unknown {
  const [first] = levels;
  if (isBag(first) && "levels" in first) return first;
  if (isBag(first)) return Symbol.iterator in first ? colourIn(mode, Array.from(first as Iterable<unknown>)) : first;
  // In a fill, a lone number is one of the screen's colours. Elsewhere it is a grey.
  if (typeof first === "number" && levels.length < 3 && recorder.picture()) return first;

  const maxes = mode.maxes[mode.name] as Maxes;
  const share = (level: unknown, at: number): number => Math.max(0, Math.min(1, Number(level) / (maxes[at] ?? 1)));
  const opacity = levels[levels.length < 3 ? 1 : 3];
  const alpha = typeof opacity === "number" ? Math.round(255 * share(opacity, 3)) : 255;
  if (typeof first === "string" && levels.length < 3) {
    const { colour, alpha: own } = paintOf(first) ?? { colour: WHITE, alpha: 1 };
    return colourValue(colour < 0 ? UNKNOWN : colour, Math.round(own * 255));
  }
  const grey = share(first, 2);
  const shares = (levels.length < 3 ? [grey, grey, grey] : levels.slice(0, 3).map(share)) as [number, number, number];
  if (shares.some(Number.isNaN)) return colourValue(UNKNOWN);
  return colourValue(fromShares(levels.length < 3 ? "RGB" : mode.name, ...shares), alpha);
}

/** The functions that make colours and take them apart. */
export function colourFunctions(mode: () => ColourMode): Bag {
  const levelsOf = (colour: unknown): number[] => {
    const value = isBag(colour) ? colour : colourIn(mode(), [colour]);
    return isBag(value)
      ? [0, 1, 2, 3].map((at) => Number(value[at] ?? value["rgba"[at] as string] ?? 255))
      : [...channels(Number(value)), 255];
  };
  const level = (at: number) => (colour: unknown) => levelsOf(colour)[at];
  return {
    color: (...levels: unknown[]) => colourIn(mode(), levels),
    ...{ red: level(0), green: level(1), blue: level(2), alpha: level(3) },
    lerpColor(from: unknown, to: unknown, part: number) {
      const [end, share] = [levelsOf(to), Math.max(0, Math.min(1, part))];
      const [r, g, b, a = 255] = levelsOf(from).map((start, at) => start + ((end[at] as number) - start) * share);
      return colourValue(pack(r, g, b), Math.round(a));
    },
  };
}

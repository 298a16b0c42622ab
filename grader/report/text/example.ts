import type { Point } from "../../../reference/types.ts";
import { type Place, placeText as plainPlace } from "../../model/errors.ts";
import type { Counterexample } from "../../model/result.ts";
import { boundsOf, crop, gridLines } from "./grid.ts";
import { sketches } from "./sketch.ts";
import { indent, inert, PLAIN, type Style, wrap } from "./style.ts";

const MOST = { width: 21, height: 11 };
const MOST_PRINTED_LINES = 3;

export function placeText(place: Place): string {
  return inert(plainPlace(place));
}

function pixelPicture({ figure, drawn, missing, extra }: Counterexample, style: Style): string[] {
  const layers = [
    { name: "wall", mark: style.dim("#"), pixels: figure.walls ?? [] },
    { name: "right", mark: style.green("●"), pixels: drawn },
    { name: "missing", mark: style.yellow("○"), pixels: missing },
    { name: "extra", mark: style.red("×"), pixels: extra },
  ];
  const whole = boundsOf([...figure.expected, ...layers.flatMap(({ pixels }) => pixels)]);
  const focus: Point = missing[0] ?? extra[0] ?? figure.expected[0] ?? [0, 0];
  const window = crop(whole, focus, MOST);
  const lines = gridLines(layers, window, style.dim("·"));
  const legend = layers
    .filter(({ name, pixels }) => name !== "wall" || pixels.length > 0)
    .map(({ mark, name }) => `${mark} ${name}`);
  lines[0] += `     ${legend.join("  ")}`;
  if (window.width < whole.width || window.height < whole.height) {
    lines[1] += style.dim(`     cropped around (${focus.join(", ")})`);
  }
  return lines;
}

function strokePicture({ figure, strokes }: Counterexample, style: Style): string[] {
  const [expected = [], drawn = []] = sketches(
    [figure.strokes ?? [], strokes?.drawn ?? []],
    32,
    8,
    figure.given?.paths,
  );
  const width = Math.max(expected[0]?.length ?? 0, 8) + 5;
  const rows = expected.map((line, at) => (line.padEnd(width) + (drawn[at] ?? "")).trimEnd());
  return [
    style.dim(`${"Expected".padEnd(width)}Yours`),
    ...rows,
    ...(figure.given ? [style.dim(`Dotted: the ${figure.given.name}`)] : []),
  ];
}

/** A failing input: the call, its picture, and what is wrong. */
export function exampleLines(example: Counterexample, style: Style = PLAIN, width: number = 100): string[] {
  const { call, explanation, place, prints, figure } = example;
  const printed = prints?.trimEnd().split("\n").slice(0, MOST_PRINTED_LINES) ?? [];
  return [
    `Smallest failing input: ${style.bold(call)}`,
    "",
    ...indent(figure.strokes ? strokePicture(example, style) : pixelPicture(example, style), 1),
    "",
    ...wrap(place ? `${placeText(place)}: ${explanation}` : explanation, width),
    ...printed.map((line, at) =>
      style.dim(`${at === 0 ? "It printed:" : " ".repeat(11)} ${inert(line).slice(0, width - 12)}`),
    ),
  ];
}

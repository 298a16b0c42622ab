/** Works out which column of a sheet holds which column of the table. */
import type { Column, Table } from "../../model/table.ts";
import { plain } from "./number.ts";

export interface Source {
  /** The sheet's column, from 0. */
  readonly at: number;
  /** Which half of a cell such as `(2, 2)`. */
  readonly half?: 0 | 1;
}

interface Heading extends Source {
  /** The whole heading, and then its parts in and out of brackets. */
  readonly keys: readonly string[];
  /** It ends in k + 1. */
  readonly next: boolean;
}

export interface Header {
  /** By the table's column. Several mean that the sheet has it twice. */
  readonly sources: ReadonlyMap<string, readonly Source[]>;
  /** The sheet's columns that mean nothing to us. */
  readonly unknown: readonly number[];
}

const STEP = /^(k|i|j|n|no|nr|sno|slno|srno|row|index|steps?|stepno|stepnumber|iter|iteration)$/;
const PAIR = /^(pixels?|points?|plot|plotted|coordinates?|position)?(x[kin]?1?y[kin]?1?)?(plotted|toplot)?$/;
const ROUNDED = ["round", "rounded", "plot", "plotted", "pixel", "int"];

function headingsOf(cell: string, at: number): Heading[] {
  const text = plain(cell).toLowerCase();
  const keys = [text, ...text.split(/[()[\]=]/)]
    .map((part) => part.replace(/[^\p{L}\p{N}]/gu, "").replace(/^(next|new)|(next|new|value|coord|coordinate)$/g, ""))
    .filter(Boolean);
  const next = /[kin] ?\+ ?1|next|new/.test(text);
  const isPair = keys[0] !== undefined && (PAIR.test(keys[0]) || /^roundx.*roundy$/.test(keys[0]));
  if (isPair)
    return (["x", "y"] as const).map((axis, half) => ({ at, half: half as 0 | 1, keys: [`pixel${axis}`], next }));
  // A cell of working such as "d = 1" is no heading.
  return [{ at, keys: /= ?-?[\d.]+$/.test(text) ? [] : keys, next }];
}

function isCalled(key: string, name: string): boolean {
  return key.startsWith(name) && /^([kinj]1?)?$/.test(key.slice(name.length));
}

function roundedNames(axis: string): string[] {
  return ROUNDED.flatMap((word) => [word + axis, axis + word]);
}

/** Groups of names, the likeliest first. */
function namesOf({ name, aliases = [], rounds }: Column, hasRounded: (axis: string) => boolean): string[][] {
  if (name === "x" || name === "y") return [[name], roundedNames(name)];
  // Beside "round(y)", a plain "y" is the value before rounding.
  return [[name.toLowerCase()], [...aliases], rounds && hasRounded(rounds) ? [rounds] : []];
}

export function readHeader(table: Table, cells: readonly string[]): Header {
  const headings = cells.flatMap(headingsOf);
  const hasRounded = (axis: string): boolean => headings.some(({ keys }) => roundedNames(axis).includes(keys[0] ?? ""));
  const taken = new Set<Heading>();
  const sources = new Map<string, Heading[]>();
  const isPixel = ({ name }: Column): boolean => name === "x" || name === "y";
  for (const column of table.shown.toSorted((one, other) => Number(isPixel(one)) - Number(isPixel(other)))) {
    const wantsNext = isPixel(column) && table.opening !== undefined;
    const free = headings.filter((heading) => !taken.has(heading));
    const groups = namesOf(column, hasRounded);
    const matching = (depth: number): Heading[][] =>
      groups.map((names) =>
        free.filter(({ keys }) => keys.slice(0, depth).some((key) => names.some((name) => isCalled(key, name)))),
      );
    const matches = [...matching(1), ...(isPixel(column) ? [] : matching(3))];
    const found = [...matches.map((group) => group.filter(({ next }) => next === wantsNext)), ...matches].find(
      ({ length }) => length > 0,
    );
    for (const heading of found ?? []) taken.add(heading);
    if (found) sources.set(column.name, found);
  }
  const isSpare = (key: string): boolean =>
    STEP.test(key) || table.columns.some(({ name }) => isCalled(key, name.toLowerCase()));
  const unknown = headings.filter((heading) => !taken.has(heading) && !isSpare(heading.keys[0] ?? ""));
  return { sources, unknown: unknown.map(({ at }) => at) };
}

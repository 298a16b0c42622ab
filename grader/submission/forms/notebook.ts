/** Makes a Jupyter notebook into the Python that "Run all" would run. */
import { Ungradable } from "../../model/errors.ts";
import { LINES_PER_CELL } from "../../model/notebook-lines.ts";
import type { Source } from "../../model/program.ts";
import { bareCode } from "../syntax/bare-code.ts";
import { lackedLanguage } from "./lacked.ts";

export interface Cell {
  /** Its place among all the cells, from 1. */
  readonly number: number;
  readonly isCode: boolean;
  readonly text: string;
}

export interface Notebook {
  readonly language: string;
  readonly cells: readonly Cell[];
}

const MAX_CELLS = 1000;

/** `%matplotlib inline`, `!pip install x`, `found = !ls`, `pip install x` or `help?`. */
const NOT_PYTHON = /^\s*([%!?]|\w+ ?= ?[%!]|(pip3?|conda) +install\b|[\w.]+\?\??\s*$)/;
/** It hides the value of a cell's last line. */
const LONE_SEMICOLON = /^\s*;\s*(#.*)?$/;
/** A cell that starts with any other `%%` is not Python, or is not run. */
const FOREIGN_CELL = /^\s*%%(?!(time|timeit|capture|prun)\b)/;
/** Jupyter has this with no import. */
const DISPLAY = 'display = lambda *shown, **options: [one.show() for one in shown if hasattr(one, "show")]';

function field(value: unknown, ...names: string[]): unknown {
  return names.reduce((inner, name) => (inner as Record<string, unknown> | null | undefined)?.[name], value);
}

function cellOf(cell: unknown, at: number): Cell {
  // Format 3 calls it `input`. Either is one string, or a list of lines.
  const lines = [field(cell, "source") ?? field(cell, "input")].flat().filter((line) => typeof line === "string");
  return { number: at + 1, isCode: field(cell, "cell_type") === "code", text: lines.join("").replace(/\r\n?/g, "\n") };
}

/** Gives nothing for text that is not a notebook. */
export function parseNotebook(text: string): Notebook | undefined {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return undefined;
  }
  const cells = field(json, "cells") ?? field(json, "worksheets", "0", "cells");
  if (!Array.isArray(cells)) return undefined;
  const named = field(json, "metadata", "kernelspec", "language") ?? field(json, "metadata", "language_info", "name");
  return { language: typeof named === "string" && named ? named : "python", cells: cells.map(cellOf) };
}

/** IPython lets a whole cell be indented. */
function dedented(lines: readonly string[]): string[] {
  const [margin = ""] = /^[ \t]*/.exec(lines.find((line) => /^\s*[^\s#]/.test(line)) ?? "") ?? [];
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
}

/** Each line keeps its place. `% 2` is Python where it carries a statement on, so brackets are counted. */
function pythonLines({ text }: Cell): string[] {
  if (FOREIGN_CELL.test(text)) return [];
  const lines = dedented(text.split("\n"));
  const bare = bareCode({ path: ".py", text: lines.join("\n") }).split("\n");
  let depth = 0;
  return lines.map((line, at) => {
    const code = bare[at] ?? "";
    const startsStatement = depth <= 0 && !bare[at - 1]?.endsWith("\\");
    if (startsStatement && code.includes(";") && LONE_SEMICOLON.test(line))
      return /^\s/.test(line) ? line.replace(";", "pass") : "";
    if (startsStatement && NOT_PYTHON.test(code)) return /^\s/.test(line) ? line.replace(/\S.*/, "pass") : "";
    depth += code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
    return line;
  });
}

/** Throws `Ungradable` for a notebook that cannot be run. `model/notebook-lines.ts` says how the lines are numbered. */
export function notebookAsPython({ path, text }: Source): Source {
  const notebook = parseNotebook(text);
  if (!notebook) throw new Ungradable(`${path} is damaged, or is not a notebook. Save it again from Jupyter or Colab.`);
  if (!/^i?python/i.test(notebook.language)) throw new Ungradable(lackedLanguage(path, notebook.language.slice(0, 40)));
  if (notebook.cells.length > MAX_CELLS) throw new Ungradable(`${path} has more than the limit of ${MAX_CELLS} cells.`);

  const cells = notebook.cells.filter((cell) => cell.isCode && cell.text.trim() !== "");
  const lines = cells.some((cell) => /(?<![\w.])display\(/.test(cell.text)) ? [DISPLAY] : [];
  for (const cell of cells) {
    while (lines.length < cell.number * LINES_PER_CELL) lines.push("");
    for (const line of pythonLines(cell)) lines.push(line);
  }
  return { path, text: `${lines.join("\n")}\n` };
}

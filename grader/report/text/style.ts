import picocolors from "picocolors";

export type Style = ReturnType<typeof picocolors.createColors>;

export const PLAIN: Style = picocolors.createColors(false);

export interface TextOptions {
  readonly colour?: boolean;
  /** Columns to wrap sentences at. */
  readonly width?: number;
  /** The rows of the terminal, if it is for one. */
  readonly height?: number;
}

export function styleOf({ colour = false }: TextOptions): Style {
  return picocolors.createColors(colour);
}

/** Text from a student's file cannot move the cursor, recolour the terminal or reorder the line. */
export function inert(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** Breaks at spaces, but not inside a pair of coordinates. Lines that are indented already are left alone. */
export function wrap(text: string, width: number): string[] {
  return inert(text)
    .split("\n")
    .flatMap((paragraph) => {
      if (paragraph.length <= width || /^\s/.test(paragraph)) return [paragraph];
      const lines: string[] = [];
      for (const word of paragraph.split(/ (?![-\d., ]*\))/)) {
        const last = lines.at(-1);
        if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
        else lines.push(word);
      }
      return lines;
    });
}

export function indent(lines: readonly string[], by: number = 2): string[] {
  return lines.map((line) => (line === "" ? line : " ".repeat(by) + line));
}

/** Rows of cells, each column aligned to the right. */
export function aligned(rows: readonly (readonly string[])[], gap: string = "  "): string[][] {
  const widths = (rows[0] ?? []).map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  return rows.map((row) => row.map((cell, at) => (at > 0 ? gap : "") + cell.padStart(widths[at] ?? 0)));
}

/** What one statement reads from standard input, and how it wants that typed. */
export interface Format {
  /** The variables that it fills. A value that goes straight into a call has an empty name. */
  readonly names: readonly string[];
  /** The text before, between and after the values: "(", "," and ")" for `scanf("(%d,%d)")`. */
  readonly gaps: readonly string[];
}

/** Values with a separator between them, and nothing before or after. */
export function separated(names: readonly string[], separator = " "): Format {
  const between = names.slice(1).map(() => separator);
  return { names, gaps: ["", ...between, ""] };
}

/** The line to type, given the text of each value. */
export function lineFor({ gaps }: Format, values: readonly string[]): string {
  return gaps.map((gap, at) => gap + (values[at] ?? "")).join("");
}

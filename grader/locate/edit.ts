/** A small change to a student's source. */
import type { Syntax } from "../submission/syntax/parse.ts";

/**
 * The plainest first. Of two edits that do equally well, the plainer is more likely to undo the slip that was made.
 * A `fraction` is a constant with a point in it, and a `step` is the move of a statement such as `x++`.
 */
export const EDIT_KINDS = [
  "comparison",
  "operator",
  "bitwise",
  "comparator",
  "radians",
  "variable",
  "constant",
  "fraction",
  "sign",
  "function",
  "arguments",
  "round",
  "unround",
  "wide",
  "real",
  "absolute",
  "move",
  "step",
  "old-value",
  "term",
  "double",
  "power",
  "plot",
  "guard",
  "direction",
  "delete",
] as const;

export type EditKind = (typeof EDIT_KINDS)[number];

/** Text that goes in place of a node, or a statement that goes beside one. An empty text deletes a statement. */
export interface Splice {
  readonly node: Syntax;
  readonly place: "instead" | "before" | "after";
  readonly text: string;
}

/** An edit at one place. */
export interface Change {
  readonly kind: EditKind;
  readonly file: string;
  /** The line that is at fault, if the change is right. */
  readonly line: number;
  readonly splices: readonly Splice[];
  /** Changes with the same likeness are also tried together, since a slip is often copied to every case. */
  readonly likeness?: string;
}

/** What is tried at one go. */
export type Edit = readonly [Change, ...Change[]];

/** A change before it is given its file. */
export type Proposal = Omit<Change, "file">;

export function replacing(kind: EditKind, node: Syntax, text: string, likeness?: string): Proposal {
  return { kind, line: node.line, splices: [{ node, place: "instead", text }], likeness };
}

import type { Assignment } from "../../model/exercise.ts";

export interface PackFile {
  /** Relative to the pack, with forward slashes. */
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly executable?: boolean;
}

/** What one platform needs around a copy of the grader. */
export interface Pack {
  /** `student` where students can read the pack, so that it must hold nothing private. */
  readonly audience: "grader" | "student";
  /** The folder of the pack that holds the grader and the assignment. */
  readonly home: string;
  readonly zipped?: boolean;
  /** Its job applies the assignment's `late` policy. Otherwise the instructor is warned that nothing will. */
  readonly appliesLatePenalty?: boolean;
  /** `out` is where the pack will be written. */
  files(assignment: Assignment, out: string): Promise<PackFile[]>;
  warnings(assignment: Assignment): string[];
}

import type { Price } from "../judge/marking/price-list.ts";

/** One thing that `validate` found. A `fault` makes the exercise unfit to hand out, and a `warning` is the author's call. */
export interface Finding {
  readonly level: "sound" | "warning" | "fault";
  readonly message: string;
}

export interface Loss {
  readonly id: string;
  /** The marks that a program with this mistake alone loses. */
  readonly lost: number;
  /** From the list that the statement gives. There is none under `marking: checks`, or with starter code. */
  readonly price?: Price;
  /** The ids of the other lines on that program's slip. */
  readonly alongside: readonly string[];
  /** When it is not caught: what would catch it. */
  readonly advice?: string;
}

export interface Proof {
  readonly id: string;
  readonly points: number;
  readonly findings: readonly Finding[];
  readonly losses: readonly Loss[];
}

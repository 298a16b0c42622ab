/** Tells the printed lines that are the figure from those that echo the input or show the working. */
import type { Point } from "../../../../reference/types.ts";
import { matchesAny, type Words } from "../../../model/habits.ts";
import { areWhole, samePoints } from "../points.ts";
import type { ProbeSet } from "../probe-set.ts";
import type { Row } from "./rows.ts";

/** Habit: repeating the input or the set-up, as in "From (1, 2) to (8, 5)" or "dx and dy: 7 3". */
const ECHO_WORDS: Words = [
  /\bfrom\b/i,
  /\bto\b/i,
  /\bbetween\b/i,
  /\bcent(er|re)\b/i,
  /\bradi(us|i)\b/i,
  /\bgiven\b/i,
  /\bentered\b/i,
  /\binput\b/i,
  /\bdx\b/i,
  /\bslope\b/i,
  /\bdelta\b/i,
  /\bsteps\b/i,
  /\binc/i,
];

/** A form with more points than this before the loop is plotting them, such as a first point and its mirror images. */
const MAX_ANNOUNCED_POINTS = 3;

/** The forms of line that are no part of the figure. `takesPosition` says whether the probes moved the figure. */
export function strayForms(printouts: ProbeSet<readonly Row[]>, takesPosition: boolean): Set<string> {
  const { first, larger } = printouts;
  const forms = [...new Set([...first, ...larger].map(({ form }) => form))];
  // What the loop prints, there is more of for a larger figure.
  const loopForms = forms.filter((form) => pointsIn(larger, form).length > pointsIn(first, form).length);
  if (loopForms.length === 0) return new Set(forms.filter(isEcho));

  const figureForms = finalListings(loopForms, printouts, takesPosition);
  const strays = [...loopForms, ...forms.filter(isEcho), ...announcements(larger, loopForms)];
  return new Set(strays.filter((form) => !figureForms.includes(form)));
}

function isEcho(form: string): boolean {
  return matchesAny(ECHO_WORDS, form);
}

function pointsIn(rows: readonly Row[], form: string): Point[] {
  return rows.filter((row) => row.form === form).flatMap(({ points }) => points);
}

/** Habit: listing the figure twice, about the origin and then in place, or before rounding and after. */
function finalListings(
  loopForms: readonly string[],
  { first, right, larger }: ProbeSet<readonly Row[]>,
  takesPosition: boolean,
): readonly string[] {
  const movesWithInput = (form: string): boolean => !samePoints(pointsIn(first, form), pointsIn(right, form));
  const isRounded = (form: string): boolean => areWhole(pointsIn(larger, form));
  const inPlace = takesPosition ? preferring(movesWithInput, loopForms) : loopForms;
  return preferring(isRounded, inPlace);
}

/** The forms that pass the test, or all of them if none does. */
function preferring(passes: (form: string) => boolean, forms: readonly string[]): readonly string[] {
  const preferred = forms.filter(passes);
  return preferred.length > 0 ? preferred : forms;
}

/** Habit: announcing both ends before the loop. A lone point printed there is no announcement, but the first pixel. */
function announcements(rows: readonly Row[], loopForms: readonly string[]): string[] {
  const loopStart = rows.findIndex(({ form }) => loopForms.includes(form));
  const opening = rows.slice(0, loopStart).filter(({ form }) => !isEcho(form));
  if (opening.flatMap(({ points }) => points).length <= 1) return [];
  const forms = new Set(opening.map(({ form }) => form));
  return [...forms].filter((form) => pointsIn(opening, form).length <= MAX_ANNOUNCED_POINTS);
}

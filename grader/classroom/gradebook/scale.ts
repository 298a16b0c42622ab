/** Marks as a platform writes them, in the instructor's locale and out of its own maximum. */
import { type Row, toHundredths } from "../row.ts";

/** The mark of an excused student. */
export const EXCUSED = "EX";

/** The last point or comma is the decimal mark. Any before it, and spaces, group thousands. */
const NUMBER = /^(?<whole>-?[\d.,\s'’]*?)(?:(?<point>[.,])(?<fraction>\d+))?$/;

/** Reads "13.20", "13,2" and "1,000.00". Gives nothing for anything else, such as a letter grade. */
export function markValue(text: string): number | undefined {
  const parts = /\d/.test(text) ? NUMBER.exec(text)?.groups : undefined;
  return parts && Number(`${parts.whole?.replace(/[^\d-]/g, "")}.${parts.fraction ?? 0}`);
}

/** A score out of the platform's own maximum, with the decimal mark that the maximum has: "20.00" or "20,00". */
export function scaled({ exactScore: score, maxScore }: Row, outOf: string): string {
  if (score === null) return "";
  const maximum = markValue(outOf) ?? 0;
  const value = toHundredths(maximum > 0 && maxScore > 0 ? (score / maxScore) * maximum : score);
  return String(value).replace(".", NUMBER.exec(outOf)?.groups?.point ?? ".");
}

/**
 * Whether an export would show the mark `sent` as `shown`. Moodle can be set to show one decimal, and its maximum is
 * then "20.0". A bare "20" proves nothing, as a spreadsheet drops the zeros: 13 may be a person's rounding of our 13.2.
 */
export function showsAs(sent: string, shown: string, outOf: string): boolean {
  const [ours, theirs] = [markValue(sent), markValue(shown)];
  if (ours === undefined || theirs === undefined) return sent.toUpperCase() === shown.toUpperCase();
  const hasOneDecimal = /[.,]0$/.test(outOf) && /[.,]\d$/.test(shown);
  return theirs === ours || (hasOneDecimal && theirs === Math.round(ours * 10 + 1e-9) / 10);
}

import { type Row, toHundredths } from "../row.ts";

/** A score out of the platform's own maximum, which is as the platform wrote it: "20.00" or "20,00". */
export function scaled({ score, maxScore }: Row, outOf: string): string {
  if (score === null) return "";
  const maximum = Number(outOf.replace(",", "."));
  const value = toHundredths(maximum > 0 && maxScore > 0 ? (score / maxScore) * maximum : score);
  return String(value).replace(".", outOf.includes(",") ? "," : ".");
}

import Papa from "papaparse";

/** A spreadsheet would run these as formulas. Moodle's lone "-" for no date is left as it is. */
const FORMULA = /^\s*(?:[=+@]|-[\s\S])|^[\t\r]/;

/** The byte-order mark is what makes Excel read accents as UTF-8. Canvas and Moodle both accept it. */
export function toCsv(rows: readonly (readonly (string | number | null | undefined)[])[]): string {
  return `\ufeff${Papa.unparse(rows as unknown[][], { escapeFormulae: FORMULA })}\r\n`;
}

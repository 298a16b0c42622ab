/** A heading without its case, accents, spaces and punctuation. */
export function headingKey(cell: string): string {
  return cell
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

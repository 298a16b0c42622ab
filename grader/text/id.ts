/** Equal for two spellings of one student's id. Spreadsheets drop the zeros from 001001. */
export function looseId(id: string): string {
  return id
    .trim()
    .normalize("NFC")
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");
}

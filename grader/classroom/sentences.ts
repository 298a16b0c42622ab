/** Joins remarks for one cell. A compiler's message or a comment may have no full stop, and would run into the next. */
export function sentences(remarks: readonly (string | undefined)[]): string {
  const given = remarks.flatMap((remark) => remark || []);
  const closed = (remark: string): string =>
    /[\p{Sentence_Terminal}…]["'”’)]?\s*$/u.test(remark) ? remark : `${remark}.`;
  return given.map((remark, at) => (at < given.length - 1 ? closed(remark) : remark)).join(" ");
}

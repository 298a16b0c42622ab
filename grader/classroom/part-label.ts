import type { Result } from "../model/result.ts";

/** What a remark about a part starts with, whether it is the grader's or the instructor's. The id tells equal titles apart. */
export function partLabel(
  { id, title }: { readonly id: string; readonly title: string },
  { exercises, manual = [] }: Result,
): string {
  const isShared = [...exercises, ...manual].some((other) => other.title === title && other.id !== id);
  return isShared ? `${title} (${id})` : title;
}

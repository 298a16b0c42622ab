/**
 * The ids of the students that a command is about. With a focus, the warnings are only of those students, and of what
 * has just been done to a file. With none they are of the whole class. The gradebooks are the same either way.
 */
export type Focus = ReadonlySet<string>;

export function isInFocus(id: string, focus: Focus | undefined): boolean {
  return focus?.has(id) ?? true;
}

import type { LatePolicy } from "../model/exercise.ts";
import type { FileFault } from "./faults.ts";
import type { WrittenAssignment } from "./written.ts";

const TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d)?(Z|[+-]\d\d:\d\d)$/;

function dueFault(due: string): string | undefined {
  const [, day] = TIME.exec(due) ?? [];
  if (!day || Number.isNaN(Date.parse(due)))
    return "due must be a time with its offset, such as 2027-03-01T23:59:00+01:00.";
  // Date reads 30 February as a day in March.
  return new Date(day).toISOString().startsWith(day) ? undefined : `there is no day ${day}. That month is shorter.`;
}

export function resolveLate({ late }: WrittenAssignment, report: (fault: FileFault) => void): LatePolicy | undefined {
  const message = late?.due !== undefined && dueFault(late.due);
  if (message) report({ path: ["late", "due"], message });
  return late && { maxPercent: 100, ...late };
}

import { readFileSync } from "node:fs";
import { locate } from "../../exercise/locate.ts";
import { STUDENTS_COPY } from "../../exercise/written.ts";
import { decode } from "../../text/decode.ts";

/** `exercise` is as the command line gives it, and has been loaded. */
export async function warnOfHandout(exercise: string): Promise<void> {
  const file = locate(exercise);
  if (!file || !(await decode(readFileSync(file))).text.includes(STUDENTS_COPY)) return;
  process.stderr.write(
    `Warning: ${file} is the students' copy, from a handout. It has no hidden cases, private seed or variants, so ` +
      "these marks may be wrong. Grade with the original.\n\n",
  );
}

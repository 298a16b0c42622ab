/** Instructors fill in marks by hand, so a gradebook that has changed since we wrote it is kept under another name. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writing } from "../../files/fault.ts";
import { digest } from "../digest.ts";
import { keepAside } from "./edited.ts";
import { writeWhole } from "./write.ts";

const WRITTEN = ".gradebooks.json";

function lastWritten(out: string): unknown[] {
  try {
    return [...JSON.parse(readFileSync(join(out, WRITTEN), "utf8")).digests];
  } catch {
    return [];
  }
}

/** `books` has the text of each by its name, or nothing for one that no longer applies. Gives the warnings. */
export function saveGradebooks(out: string, books: Readonly<Record<string, string | undefined>>): string[] {
  const digests = Object.values(books).flatMap((text) => (text ? [digest(Buffer.from(text))] : []));
  const ours = [...lastWritten(out), ...digests];
  const warnings: string[] = [];
  for (const [name, text] of Object.entries(books)) {
    const path = join(out, name);
    writing(path, () => {
      if (existsSync(path) && !ours.includes(digest(readFileSync(path)))) {
        warnings.push(`${name} had been edited, so that version is kept as ${keepAside(path)}.`);
      }
      if (!text) rmSync(path, { force: true });
    });
    if (text) writeWhole(out, name, text);
  }
  writeWhole(out, WRITTEN, `${JSON.stringify({ format: 1, digests })}\n`);
  return warnings;
}

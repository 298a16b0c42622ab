/** Instructors fill in marks by hand, so a gradebook that has changed since we wrote it is kept under another name. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writing } from "../../files/fault.ts";
import { digest } from "../digest.ts";
import type { Gradebook } from "../gradebook/gradebooks.ts";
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

/** A book with no text no longer applies, and is removed. Gives the warnings. */
export function saveGradebooks(out: string, books: readonly Pick<Gradebook, "name" | "text">[]): string[] {
  const digests = books.flatMap(({ text }) => (text ? [digest(Buffer.from(text))] : []));
  const ours = [...lastWritten(out), ...digests];
  const warnings: string[] = [];
  for (const { name, text } of books) {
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

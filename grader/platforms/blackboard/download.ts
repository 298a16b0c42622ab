import { groupBy } from "../../classroom/group-by.ts";
import { type HandedFile, readHanded } from "../../classroom/intake/file.ts";
import { type Handin, parseNames, type Sorted, type Unused } from "../../classroom/intake/layout.ts";
import type { DownloadFormat } from "../../classroom/platform.ts";
import { decode } from "../../text/decode.ts";

/** `id` is the assignment's title and the username together. With no `file` it is the attempt's receipt. */
const NAME = /^(?<id>[^/]+_[^/]+?)_attempt_(?<day>\d{4}-\d\d-\d\d)-(?<time>\d\d-\d\d-\d\d)(?:_(?<file>[^/]+)|\.txt)$/;

/** A receipt starts "Name: Full Name (username)". */
async function readReceipt(file: HandedFile | undefined): Promise<{ name?: string; username?: string }> {
  if (!file || file.fault || file.size > 1e6) return {};
  try {
    const { text } = await decode(readHanded(file));
    return /^[^:\n]{1,20}: ?(?<name>.{1,200}) \((?<username>[^\s()]+)\)\s/.exec(text.slice(0, 500))?.groups ?? {};
  } catch {
    return {}; // The file's name says enough.
  }
}

/** Both parts may hold underscores, so the title is what all of the names start with. */
function titleLength([first = "", ...others]: readonly string[]): number {
  let end = first.lastIndexOf("_");
  while (end > 0 && !others.every((other) => other.startsWith(first.slice(0, end + 1)))) {
    end = first.lastIndexOf("_", end - 1);
  }
  return end + 1;
}

async function read(all: readonly HandedFile[]): Promise<Sorted | undefined> {
  const parsed = parseNames(all, NAME, "Blackboard");
  if (!parsed) return undefined;
  const students = groupBy(parsed.named, ([{ id }]) => id);
  const title = titleLength([...students.keys()]);
  const handins: Handin[] = [];
  const setAside: Unused[] = [];
  for (const [stem, uploads] of students) {
    const attempts = groupBy(uploads, ([{ day, time }]) => `${day}T${time?.replaceAll("-", ":")}`);
    const withFiles = [...attempts].filter(([, files]) => files.some(([{ file }]) => file));
    const submitted =
      (withFiles.length > 0 ? withFiles : [...attempts])
        .map(([time]) => time)
        .sort()
        .at(-1) ?? "";
    const last = attempts.get(submitted) ?? uploads;
    const { name, username } = await readReceipt(last.find(([{ file }]) => !file)?.[1]);
    const work = last.flatMap(([parts, file]) => (parts.file ? [{ ...file, path: parts.file }] : []));
    handins.push({
      id: username && stem.endsWith(`_${username}`) ? username : stem.slice(title),
      name,
      // An answer typed into the box is in the receipt, and a person must read it.
      files: work.length > 0 ? work : last.map(([, file]) => ({ ...file, path: "receipt.txt" })),
      origins: last.map(([, { path }]) => path),
      submitted,
      notes: work.length > 0 ? [] : ["No file was attached. Blackboard's receipt may hold a typed answer."],
    });
    const others = uploads.filter((upload) => !last.includes(upload));
    setAside.push(...others.map(([, { path }]) => ({ path, reason: "Another attempt is the one that counts." })));
  }
  return { handins, unmatched: parsed.unmatched, setAside };
}

export const blackboardDownload: DownloadFormat = { knownBy: "own-word", read };

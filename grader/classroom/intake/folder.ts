/** Lists a folder of submissions. */
import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../../files/fault.ts";
import { UsageError } from "../../model/errors.ts";
import { LIMITS } from "../limits.ts";
import { type HandedFile, isClutter } from "./file.ts";

export interface Listing {
  readonly files: readonly HandedFile[];
  /** Every folder, even the empty ones. */
  readonly folders: readonly string[];
}

/** `skipped` holds real paths. Links at the top are the instructor's and are followed. Those further in are not. */
export function listFolder(root: string, skipped: ReadonlySet<string>): Listing {
  const files: HandedFile[] = [];
  const folders: string[] = [];

  function visit(entry: Dirent, parent: string, prefix: string): void {
    const [path, source] = [prefix + entry.name.normalize("NFC"), join(parent, entry.name)];
    if (isClutter(entry.name) || skipped.has(source)) return;
    if (prefix && entry.isSymbolicLink()) return void files.push({ path, source, size: 0, link: true });
    let inside: Dirent[] = [];
    try {
      const kind = statSync(source);
      if (kind.isFile()) files.push({ path, source, size: kind.size });
      else if (!kind.isDirectory()) files.push({ path, source, size: 0, fault: "is not an ordinary file" });
      else inside = readdirSync(source, { withFileTypes: true });
      if (kind.isDirectory()) folders.push(path);
    } catch (error) {
      files.push({ path, source, size: 0, fault: `cannot be read: ${causeOf(error)}` });
    }
    if (files.length > LIMITS.classFiles) {
      throw new UsageError(`${root} holds more than the limit of ${LIMITS.classFiles.toLocaleString("en")} files.`);
    }
    for (const child of inside) visit(child, source, `${path}/`);
  }

  const real = realpathSync(root);
  for (const entry of readdirSync(real, { withFileTypes: true })) visit(entry, real, "");
  return { files, folders };
}

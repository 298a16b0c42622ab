import { renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { makeFolder, writing } from "../../files/fault.ts";

/** Holds files that are half written. The next run empties it. */
export const PARTIAL = ".partial";

/** The file `name` in the grading folder is replaced whole or not at all. */
export function writeWhole(out: string, name: string, content: string | Uint8Array): void {
  const [path, partial] = [join(out, name), join(out, PARTIAL, String(process.pid))];
  writing(path, () => {
    makeFolder(dirname(path));
    writeFileSync(partial, content);
    renameSync(partial, path);
  });
}

/** The grader's own files, which run with nothing installed but Node. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { packagePath } from "../../files/package.ts";
import { GraderError } from "../../model/errors.ts";
import type { PackFile } from "./pack.ts";

const UNUSED = /^dist\/(types\/|api\.|index\.)|^grader\/platforms\/|\.(ts|pyc)$|\/\./;

/** Git must take every file byte for byte, though many repositories ignore `dist` or convert line endings. */
const GIT_FILES: readonly PackFile[] = [
  { path: ".gitignore", content: "!*\n" },
  { path: ".gitattributes", content: "* -text -diff linguist-vendored\n" },
];

function filesUnder(folder: string): string[] {
  return readdirSync(packagePath(folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => !UNUSED.test(path) && statSync(packagePath(path)).isFile());
}

export function runtimeFiles(): PackFile[] {
  if (!existsSync(packagePath("dist", "platform.worker.js"))) {
    throw new GraderError("The grader has not been built. Run npm run build, and pack again.");
  }
  const paths = ["package.json", ...["dist", "grader", "exercises"].flatMap(filesUnder)].sort();
  return [...GIT_FILES, ...paths.map((path) => ({ path, content: readFileSync(packagePath(path)) }))];
}

/** A file from a platform's folder, with the line endings that a shell needs. */
export function script(name: string): string {
  return readFileSync(packagePath("grader/platforms", name), "utf8").replaceAll("\r\n", "\n");
}

/** The grader's own files, which run with nothing installed but Node. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../files/package.ts";
import { GraderError } from "../../model/errors.ts";
import type { PackFile } from "./pack.ts";

const UNUSED = /^dist\/(types\/|api\.|index\.)|^grader\/platforms\/|\.ts$|\/\./;

/** V8's and Python's. Each suits only the version and the machine that wrote it. */
const BYTECODE = /^dist\/.*\.cache$|\/__pycache__\/|\.pyc$/;

/** Git must take every file byte for byte, though many repositories ignore `dist` or convert line endings. */
const GIT_FILES: readonly PackFile[] = [
  { path: ".gitignore", content: "!*\n" },
  { path: ".gitattributes", content: "* -text -diff linguist-vendored\n" },
];

function pathsUnder(root: string, folder: string): string[] {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  return names.map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
}

/** The files that a pack takes from the package at `root`. */
export function runtimePaths(root: string): string[] {
  const all = ["dist", "grader", "exercises"].flatMap((folder) => pathsUnder(root, folder));
  const wanted = all.filter(
    (path) => !UNUSED.test(path) && !BYTECODE.test(path) && statSync(join(root, path)).isFile(),
  );
  return ["package.json", ...wanted].sort();
}

export function runtimeFiles(): PackFile[] {
  if (!existsSync(packagePath("dist", "platform.worker.js"))) {
    throw new GraderError("The grader has not been built. Run npm run build, and pack again.");
  }
  const paths = runtimePaths(packagePath());
  return [...GIT_FILES, ...paths.map((path) => ({ path, content: readFileSync(packagePath(path)) }))];
}

/** A file from a platform's folder, with the line endings that a shell needs. */
export function script(name: string): string {
  return readFileSync(packagePath("grader/platforms", name), "utf8").replaceAll("\r\n", "\n");
}

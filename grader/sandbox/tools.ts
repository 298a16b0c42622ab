/** Finds the system's compilers and interpreters. */
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join, relative, sep } from "node:path";
import { GraderError } from "../model/errors.ts";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every program on the PATH with one of these names, the first name's first. */
export function findTools(names: readonly string[]): string[] {
  // A relative entry would run whatever the submission's folder holds under that name.
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const ending = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).filter(isProgram);
}

export function missingTool(name: string, debianPackage: string): GraderError {
  return new GraderError(
    `${name} is needed to run this submission, and no usable one is on the PATH. ` +
      `On Debian or Ubuntu: apt-get install ${debianPackage}`,
  );
}

export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The installation that `PREFIX/bin/tool` belongs to. It is never a folder as wide as the home folder. */
export function installationOf(tool: string): string {
  const real = realpathSync(tool);
  const own = [homedir(), process.cwd()];
  const narrow = (folder: string): boolean => !own.some((path) => contains(folder, path));
  return [dirname(dirname(real)), dirname(real)].find(narrow) ?? real;
}

/** Whether a user who owns nothing can reach and run it. */
export function isPublic(path: string): boolean {
  const open = (at: string): boolean => (statSync(at).mode & 1) === 1 && (dirname(at) === at || open(dirname(at)));
  return open(path) && open(realpathSync(path));
}

import { statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { suggest } from "../text/suggest.ts";
import { bundledFile, bundledIds } from "./bundled.ts";

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that a bundled id or a path names. A path starts at `folder`, and may leave out its extension. */
export function locate(reference: string, folder: string = "."): string | undefined {
  const path = isAbsolute(reference) ? reference : join(folder, reference);
  return bundledFile(reference) ?? [path, `${path}.yaml`, `${path}.yml`].find(isFile);
}

export function notFound(reference: string): string {
  const guess = /[./\\]/.test(reference) ? "" : suggest(reference, bundledIds());
  return `"${reference}" is neither a file nor a bundled exercise. ${guess || 'Run "rastergrade list" to see those.'}`;
}

import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { packagePath } from "../files/package.ts";

const FOLDERS = ["", "course", "debugging", "assignments"].map((folder) => packagePath("exercises", folder));

export function bundledIds(): string[] {
  return FOLDERS.filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder))
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => basename(name, ".yaml"));
}

export function bundledFile(id: string): string | undefined {
  if (!/^[a-z0-9-]+$/.test(id)) return undefined;
  return FOLDERS.map((folder) => join(folder, `${id}.yaml`)).find((file) => existsSync(file));
}

/** A file that a person has changed since we wrote it is kept under another name. */
import { existsSync, renameSync } from "node:fs";
import { basename } from "node:path";
import { digest } from "../digest.ts";

/** Gives the new name. */
export function keepAside(path: string): string {
  for (let number = 1; ; number++) {
    const other = path.replace(/\.\w+$/, `.edited-${number}$&`);
    if (existsSync(other)) continue;
    renameSync(path, other);
    return basename(other);
  }
}

export function isKeptAside(name: string): boolean {
  return /\.edited-\d+\.\w+$/.test(name);
}

/** A page that carries its own digest can be told from an edited one even after a kill has cost it its record. */
export function sealed(page: string): string {
  return `${page}<!-- ${digest(page)} -->\n`;
}

export function isSealed(text: string): boolean {
  return text === sealed(text.slice(0, text.lastIndexOf("<!-- ")));
}

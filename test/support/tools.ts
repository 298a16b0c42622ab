import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe } from "vitest";

export function findTool(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** A suite that needs system tools. It is skipped with the reason where one is absent, except in CI. */
export function describeWith(tools, title, body) {
  const absent = tools.filter((tool) => !findTool(tool));
  if (absent.length === 0 || process.env.CI === "true") describe(title, body);
  else describe.skip(`${title} (skipped: ${absent.join(", ")} not installed)`, body);
}

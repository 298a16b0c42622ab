import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { expect, test } from "vitest";
import { root } from "../../support/files.ts";

const folder = join(root, "grader/languages/python/harness");
const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".py"));
const lint = { select: ["F", "E", "W", "B", "ANN", "I"] };
const ruff = new Workspace({ "line-length": 120, "target-version": "py38", lint }, PositionEncoding.Utf16);

test.each(files)("%s is clean under ruff, which FORMAT=1 applies", (name) => {
  const path = join(folder, name);
  if (process.env.FORMAT) writeFileSync(path, ruff.format(readFileSync(path, "utf8")));
  const text = readFileSync(path, "utf8");
  const faults = ruff
    .check(text)
    .map(({ start_location, code, message }) => `${start_location.row}: ${code} ${message}`);
  expect(faults).toEqual([]);
  expect(text).toBe(ruff.format(text));
});

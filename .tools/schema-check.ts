import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";

/** The exercise schema, compiled ahead of time. Loading ajv and compiling it takes longer than grading does. */
export function schemaCheckSource(): string {
  const ajv = new Ajv({ allErrors: true, verbose: true, strictTypes: false, code: { source: true } });
  return standalone.default(ajv, ajv.compile(JSON.parse(readFileSync("exercises/schema.json", "utf8"))));
}

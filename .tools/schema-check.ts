import { readFileSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { ALGORITHMS } from "../grader/shapes/algorithms.ts";

const SCHEMA = "exercises/schema.json";
const ALGORITHM_LIST = /("algorithm": \{[^}]*"enum": \[\n)( *)[^\]]*"/;

/** The schema's text, after bringing its list of algorithms up to date on the disk, where editors read it. */
function refreshedSchema(): string {
  const before = readFileSync(SCHEMA, "utf8");
  if (!ALGORITHM_LIST.test(before)) throw new Error(`${SCHEMA} has no list of algorithms to fill in.`);
  const after = before.replace(
    ALGORITHM_LIST,
    (_, opening: string, indent: string) => opening + ALGORITHMS.map(({ id }) => `${indent}"${id}"`).join(",\n"),
  );
  if (after !== before) writeFileSync(SCHEMA, after);
  return after;
}

/** The exercise schema, compiled ahead of time. Loading ajv and compiling it takes longer than grading does. */
export function schemaCheckSource(): string {
  const ajv = new Ajv({ allErrors: true, verbose: true, strictTypes: false, code: { source: true } });
  return standalone.default(ajv, ajv.compile(JSON.parse(refreshedSchema())));
}

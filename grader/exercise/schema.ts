import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { ErrorObject, ValidateFunction } from "ajv";
import { parse } from "yaml";
import { packagePath } from "../files/package.ts";
import { flow } from "../text/flow.ts";
import { suggest } from "../text/suggest.ts";
import { listOf } from "../text/words.ts";
import { bundledFile } from "./bundled.ts";
import type { FileFault, KeyPath } from "./faults.ts";
import type { WrittenExercise } from "./written.ts";

const TYPES: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list, such as [a, b]",
  object: "a map of key: value",
};

const ITEM_NOUNS: Readonly<Record<string, string>> = { properties: "property", rules: "rule", edgeCases: "edge case" };

const LATE_BELONGS = "It belongs to an assignment, beside exercises, which may list just this one.";

const isCaseList = (key: KeyPath[number] | undefined): boolean => key === "cases" || key === "hiddenCases";

function pathOf({ instancePath }: ErrorObject): KeyPath {
  return instancePath
    .split("/")
    .slice(1)
    .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));
}

function show(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}

function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], data);
}

/** A case of the bundled exercise that is most like this one. */
function exampleCase({ algorithm, use }: WrittenExercise): string {
  const cases = [algorithm, use, "line-bresenham"].flatMap((id) => {
    const file = typeof id === "string" && bundledFile(id);
    return (file && (parse(readFileSync(file, "utf8")) as WrittenExercise).cases) || [];
  });
  return flow(cases[0]);
}

/** A case's `points` is at fault as a whole, however many of its items are: `[(0, 20), (30, 5)]` is four bad ones. */
function pointsFault(error: ErrorObject): FileFault | undefined {
  const path = pathOf(error);
  const at = path.findIndex((part, at) => part === "points" && isCaseList(path[at - 2]));
  if (at < 0) return undefined;
  const { comparison, limit } = error.params;
  const message = comparison
    ? `a point's x and y must be at ${comparison === ">=" ? "least" : "most"} ${limit}, but one is ${show(error.data)}.`
    : "points must be a list of [x, y] in whole numbers, such as [[0, 20], [30, 5], [30, 35]].";
  return { path: path.slice(0, at + 1), message };
}

function describe(error: ErrorObject, root: unknown): FileFault {
  const { keyword, params, data, parentSchema } = error;
  const path = pathOf(error);
  const key = String(path.findLast((part) => !/^\d+$/.test(String(part))) ?? "the file");
  const name = key === path.at(-1) || path.length === 0 ? key : `each item of ${key}`;
  const fault = (message: string): FileFault => ({ path, message });
  switch (keyword) {
    case "additionalProperties": {
      const unknown = String(params.additionalProperty);
      const mend = unknown === "late" ? LATE_BELONGS : suggest(unknown, Object.keys(parentSchema?.properties ?? {}));
      return { path: [...path, unknown], inKey: true, message: `unknown key ${show(unknown)}. ${mend}` };
    }
    case "enum":
      return fault(
        `unknown ${ITEM_NOUNS[key] ?? key} ${show(data)}. ${suggest(String(data), params.allowedValues.map(String))}`,
      );
    case "required": {
      const example = params.missingProperty === "algorithm" ? ", such as algorithm: line-bresenham" : "";
      return fault(`"${params.missingProperty}" is missing. Add it${example}.`);
    }
    case "const":
      if (data === "1") return fault("format must be the number 1. Remove its quotes.");
      return fault(`format ${show(data)} is unknown to this version of rastergrade, which reads format 1.`);
    case "type": {
      if (isCaseList(key) && params.type !== "number" && params.type !== "string") {
        const example = exampleCase(valueAt(root, path.slice(0, path.lastIndexOf(key))) as WrittenExercise);
        return fault(
          name === key
            ? `${key} must be a list, such as [${example}].`
            : `a case gives the function's arguments by name, such as ${example}, but this is ${show(data)}.`,
        );
      }
      const wanted = listOf(
        [params.type].flat().map((type: string) => TYPES[type] ?? type),
        "or",
      );
      return fault(`${name} must be ${wanted}, but it is ${data === null ? "empty" : show(data)}.`);
    }
    case "minimum":
    case "maximum":
      return fault(
        `${name} must be ${keyword === "minimum" ? "at least" : "at most"} ${params.limit}, but it is ${show(data)}.`,
      );
    case "pattern":
      return fault(`${name} becomes a file name, so it cannot hold a slash or start with a dot.`);
    default:
      return fault(`${name} ${error.message?.replace("NOT", "not")}.`);
  }
}

/** Takes a faulty value out, so that the checks that follow can run on the rest. A list keeps a hole in its place. */
function remove(data: unknown, path: KeyPath): void {
  // Half a range, a point or a picture is no use.
  const whole = path.findIndex((part, at) => part === "origin" || part === "region" || path[at - 1] === "ranges");
  const cut = whole < 0 ? path : path.slice(0, whole + 1);
  const parent = valueAt(data, cut.slice(0, -1));
  if (cut.length > 0 && typeof parent === "object" && parent !== null)
    Reflect.deleteProperty(parent, cut.at(-1) as string);
}

/** Holds a file's data to the schema, and removes from it each value that is at fault. */
export function pruneToSchema(data: unknown): FileFault[] {
  const check = createRequire(import.meta.url)(packagePath("dist/schema-check.js")) as ValidateFunction;
  const faults = check(data)
    ? []
    : (check.errors ?? [])
        .filter(({ keyword }) => keyword !== "if")
        .map((error) => pointsFault(error) ?? describe(error, data));
  for (const { path } of faults) remove(data, path);
  return faults;
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { fixture } from "../support/files.ts";

export const sample = (name) => readFileSync(fixture("class", name), "utf8");

export const lastPixelMissing = sample("student-07.js");
export const right = lastPixelMissing.replace(/\}\n$/, "  setPixel(x1, y1);\n}\n");
export const firstOctant = sample("student-02.js");
export const broken = sample("student-10.js");

export const read = (...path) => readFileSync(join(...path), "utf8");

/** The rows of a CSV file, as objects. */
export const table = (...path) => Papa.parse(read(...path), { header: true, skipEmptyLines: true }).data;

export const statuses = (out) => Object.fromEntries(table(out, "grades.csv").map((row) => [row.student, row.status]));

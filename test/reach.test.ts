/** Right programs in the forms that courses use, filed as `fixtures/reach/EXERCISE/PROGRAM`. Each gets a wrong twin. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../grader/index.ts";
import { fixture, scratch } from "./support/files.ts";
import { describeWith } from "./support/tools.ts";

/** One slip for each way in which the programs write their algorithm. */
const SLIPS = [
  [/x0 == x1 (&&|and) y0 == y1/g, (_, both) => `x0 == x1 ${both === "and" ? "or" : "||"} y0 == y1`],
  [/k (<= n|in range\(n \+ 1\))/, (_, loop) => (loop === "<= n" ? "k < n" : "k in range(n)")],
  [/3 - 2 \* r|1 - r\b/, "3 - 4 * r"],
  [/Math\.sqrt\(3\) \/ 2/, "0.5"],
  [/, \(0, -1\)\)/, ")"],
  [/floodFill\(x, y - 1, fill, old\);/, ""],
];

function twinOf(path) {
  const isFolder = statSync(path).isDirectory();
  const names = isFolder ? readdirSync(path, { recursive: true }) : [path.split(/[\\/]/).at(-1)];
  const read = (name) => readFileSync(isFolder ? join(path, name) : path, "utf8");
  const files = names.filter((name) => !isFolder || statSync(join(path, name)).isFile());
  const slipped = (text) => SLIPS.reduce((changed, [from, to]) => changed.replace(from, to), text);
  return scratch(Object.fromEntries(files.map((name) => [name, slipped(read(name))])));
}

const programs = readdirSync(fixture("reach")).flatMap((exercise) =>
  readdirSync(fixture("reach", exercise)).map((name) => [exercise, name]),
);

describeWith(["gcc", "g++", "javac", "python3"], "programs from other courses", () => {
  test.each(programs)("%s/%s passes, and its twin fails", async (exercise, name) => {
    const path = fixture("reach", exercise, name);
    const [right] = (await check(exercise, path)).exercises;
    const [wrong] = (await check(exercise, twinOf(path))).exercises;
    expect([right.status, wrong.status], `${right.reason} ${wrong.reason}`).toEqual(["pass", "fail"]);
  });
});

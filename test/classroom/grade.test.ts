import { appendFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { fixture, scratch, scratchFile } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";
import { expectWarnings, grade, lab, late } from "./grading.ts";
import { broken, firstOctant, lastPixelMissing, read, right, sample, statuses, table } from "./programs.ts";
import { contents } from "./running.ts";
import { zipFile } from "./zip.ts";

describeWith(["gcc", "g++", "python3", "javac"], "the sample class", () => {
  test("gets the verdicts that it was written for", async () => {
    const { out, code } = await grade("line-bresenham", fixture("class"), ["--sandbox", "auto"]);
    expect(code).toBe(0);
    expect(table(out, "grades.csv").map((row) => [row.student, row.status, row.mistakes.split(" ")[0]])).toEqual([
      ["student-01", "pass", ""],
      ["student-02", "fail", "first-octant-only"],
      ["student-03", "pass", ""],
      ["student-04", "pass", ""],
      ["student-05", "fail", "sign-lost"],
      ["student-06", "pass", ""],
      ["student-07", "fail", "last-pixel-missing"],
      ["student-08", "fail", "first-octant-only"],
      ["student-09", "fail", "truncation"],
      ["student-10", "ungradable", ""],
    ]);
  });
});

test("the roster's id decides the variant, nothing private is written, and names stay text", async () => {
  const exercise = scratchFile(
    "own.yaml",
    "algorithm: line-bresenham\ncases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]\nvariants: true\nseed: quiet-seed\nsecret: quiet-secret-of-the-course\n",
  );
  const roster = scratchFile("r.csv", 'id,name\nS/1,Student One\nS2,"=1+1\n"\n');
  const { out } = await grade(exercise, zipFile({ "onestudent_7_8_line.js": lastPixelMissing }), ["--roster", roster]);
  const alone = scratchFile("line.js", lastPixelMissing);
  const { stdout } = await rastergrade([
    "check",
    exercise,
    alone,
    "--student",
    "S/1",
    "--no-locate",
    "--format",
    "json",
  ]);
  const folder = readdirSync(join(out, "students")).find((name) => name.startsWith("S_1~"));
  expect(JSON.parse(read(out, "students", folder, "result.json"))).toEqual(JSON.parse(stdout));
  expect(Object.values(contents(out)).join()).not.toContain("quiet-");
  expect(table(out, "grades.csv").map(({ name }) => name)).toEqual(["Student One", "'=1+1"]);
  expect(table(out, "canvas.csv")[1].ID).toBe("7");
});

test("a second run grades only what changed", async () => {
  const submissions = scratch({ "a.js": right, "b.js": broken, "c.js": right });
  const out = join(submissions, "graded");
  const unchanged = async (exercise, more) =>
    Number(/(\d+) unchanged/.exec((await grade(exercise, submissions, more, { out })).stdout)?.[1] ?? 0);
  expect(await unchanged(lab())).toBe(0);
  expect(await unchanged(lab(late))).toBe(3);

  writeFileSync(join(submissions, "b.js"), right);
  rmSync(join(submissions, "c.js"));
  expect(await unchanged(lab())).toBe(1);
  expect(statuses(out)).toEqual({ a: "pass", b: "pass" });
  expect(readdirSync(join(out, "students"))).toEqual(["a", "b"]);

  writeFileSync(join(out, "students/a/result.json"), "{");
  appendFileSync(join(out, "grades.csv"), "by hand");
  expect(await unchanged(lab())).toBe(1);
  expect(read(out, "grades.edited-1.csv")).toMatch(/by hand$/);
  expect(await unchanged(lab(), ["--seed", "other"])).toBe(0);
  expect(await unchanged(lab("prompt: Reworded"), ["--seed", "other"])).toBe(0);
});

describeWith(["python3"], "a machine with no sandbox", () => {
  test("says so once, leaves those marks blank, exits 3, and grades them next time", async () => {
    const submissions = scratch({ "a.js": right, "b.py": sample("student-03.py"), "c.py": sample("student-03.py") });
    const { out, code, stderr } = await grade(lab(), submissions, [], { env: { PATH: scratch() } });
    expect(code).toBe(3);
    expect(stderr.match(/sandbox is required/g)).toHaveLength(1);
    expect(table(out, "grades.csv").map(({ status, score }) => [status, score])).toEqual([
      ["pass", "10"],
      ["error", ""],
      ["error", ""],
    ]);
    const again = await grade(lab(), submissions, ["--sandbox", "auto"], { out });
    expect([again.code, again.stdout]).toEqual([0, expect.stringContaining("1 unchanged")]);
    expect(statuses(out)).toEqual({ a: "pass", b: "pass", c: "pass" });
  });
});

test("it never writes into a folder of other things, or of another assignment or shard", async () => {
  const submissions = scratch({ "a.js": broken });
  const mine = scratch({ "index.html": "mine" });
  expect(await grade(lab(), submissions, [], { out: mine })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("holds other files"),
  });
  expect(contents(mine)).toEqual({ "index.html": "mine" });

  const { out } = await grade(lab(), submissions);
  const before = contents(out);
  expect((await grade("line-dda", submissions, [], { out })).stderr).toContain('holds the grading of "lab"');
  expect((await grade(lab(), submissions, ["--shard", "1/2"], { out })).stderr).toContain("holds the whole class");
  expect(contents(out)).toEqual(before);
});

test.each([
  [["--shard", "0/2"], "--shard takes I/N"],
  [["--jobs", "many"], "--jobs takes a whole number"],
  [["--roster", "absent.csv"], "Cannot read absent.csv: there is no such file"],
])("%j is refused before anything is written", async (more, message) => {
  const { out, code, stderr } = await grade(lab(), scratch({ "a.js": right }), more);
  expect([code, stderr, existsSync(out)]).toEqual([2, expect.stringContaining(message), false]);
});

test("merged shards equal a single run, and merge names what is wrong with any others", async () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  const submissions = scratch(Object.fromEntries(names.map((id, at) => [`${id}.js`, [firstOctant, broken][at % 2]])));
  const file = lab();
  const shard = async (part, ...more) => (await grade(file, submissions, ["--shard", part, ...more])).out;
  const [whole, one, two, reseeded] = await Promise.all([
    shard("1/1"),
    shard("1/2"),
    shard("2/2"),
    shard("2/2", "--seed", "x"),
  ]);
  const out = join(scratch(), "merged");
  const refusal = async (...folders) => {
    const { code, stderr } = await rastergrade(["merge", ...folders, "--out", out]);
    expect([code, existsSync(out)]).toEqual([2, false]);
    return stderr;
  };
  expect(await refusal(one)).toContain("Missing: shard 2/2.");
  expect(await refusal(one, one, two)).toContain("both hold shard 1/2");
  expect(await refusal(one, reseeded)).toContain(
    `another seed or --locate than ${one} (shard 1/2): ${reseeded} (shard 2/2)`,
  );
  expect(await refusal(one, submissions)).toContain(`${submissions} is not a grading folder`);

  const merged = scratch();
  await rastergrade(["merge", two, one, "--out", merged]);
  expect(contents(merged)).toEqual(contents(whole));

  rmSync(join(two, "records"), { recursive: true });
  expect(await refusal(one, two)).toContain(`${two} (shard 2/2) is unfinished`);
  mkdirSync(join(submissions, "g"));
  expect(await refusal(one, await shard("2/2"))).toContain("other submissions, roster or late penalties");
});

test("an assignment of several exercises has a column for each, and a gap in it needs a look", async () => {
  const exercise = scratchFile(
    "two.yaml",
    "exercises:\n  - { id: line, algorithm: line-bresenham, points: 6 }\n  - { id: ring, algorithm: circle-midpoint, points: 4 }\n",
  );
  const { out } = await grade(exercise, scratch({ "a/line.js": right, "b/notes.pdf": "%PDF" }));
  expect(table(out, "grades.csv")).toMatchObject([
    {
      student: "a",
      score: "6",
      max_score: "10",
      line: "6",
      ring: "",
      to_review: "Midpoint circle: No answer was found.",
    },
    { student: "b", score: "", to_review: expect.stringMatching(/\w/) },
  ]);
});

test("grading with the students' copy of the exercise is warned of", async () => {
  const handout = "# The students' copy. Grade with the original.\r\nalgorithm: line-bresenham\n";
  await expectWarnings(handout, { "a.js": broken }, undefined, [/is the students' copy/]);
});

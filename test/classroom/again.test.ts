import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { broken, read, right, statuses } from "./programs.ts";
import { contents } from "./running.ts";

const grade = (exercise, submissions, out, ...more) =>
  rastergrade(["grade", exercise, submissions, "--out", out, ...more]);

test.each([[[]], [["--roster", scratchFile("ids.txt", "a\nb\nc\n")]]])(
  "a run that would drop most results is refused, and any other keeps those that it drops (%#)",
  async (more) => {
    const out = scratch();
    const run = (files) => grade("line-bresenham", scratch(files), out, ...more);
    await run({ "a.js": broken, "b.js": broken, "c.js": right });
    const before = contents(out);
    expect(await run({ "a.js": right })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Give --out another folder"),
    });
    expect(contents(out)).toEqual(before);

    expect((await run({ "a.js": broken, "b.js": broken })).stderr).toContain("1 student of the last run: c.");
    expect(statuses(out).c).toBe(more.length > 0 ? "missing" : undefined);
    for (const name of ["report.html", "result.json"])
      expect(read(out, "removed/c", name)).toBe(before[`students/c/${name}`]);
  },
);

test("a run that lacks the roster of the last is told so", async () => {
  const [submissions, out] = [scratch({ "red.js": broken }), scratch()];
  await grade("line-bresenham", submissions, out, "--roster", scratchFile("teams.csv", "id,group\na,red\nb,red\n"));
  expect(await grade("line-bresenham", submissions, out)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("ids come from --roster"),
  });
});

test("edited files are kept when they are written again, even with the record gone", async () => {
  const [submissions, out] = [scratch({ "a.js": broken, "b.js": broken, "c.js": broken }), scratch()];
  await grade("line-bresenham", submissions, out);
  const edited = read(out, "students/a/report.html").replace("<footer", "<p>See me.</p><footer");
  for (const path of ["students/a/report.html", "students/b/result.json", "index.html"])
    writeFileSync(join(out, path), edited);
  for (const id of ["a", "c"]) rmSync(join(out, `records/${id}.json`));
  const { stderr } = await grade("line-bresenham", submissions, out, "--seed", "other");
  for (const path of ["students/a/report.edited-1.html", "students/b/result.edited-1.json", "index.edited-1.html"]) {
    expect([read(out, path), stderr]).toEqual([edited, expect.stringContaining(path)]);
  }
  expect(readdirSync(join(out, "students/c"))).toEqual(["report.html", "result.json"]);
});

test("a report follows the late policy with no regrading, and the same in shards", async () => {
  const submissions = scratch({ "one_LATE_101_11_line.js": right, "two_102_12_line.js": right });
  const lab = (late) => scratchFile("lab.yaml", `${late}\nexercises: [{ use: line-bresenham, points: 10 }]\n`);
  const [out, merged, one, two] = [scratch(), scratch(), scratch(), scratch()];
  await grade(lab("late: { percentPerDay: 10 }"), submissions, out);
  expect(read(out, "students/101/report.html")).toContain("late, which costs 10%. Your mark is 9 / 10.");
  expect(read(out, "students/102/report.html")).not.toContain("Your mark is");

  expect(read(out, "index.html").match(/data-words="[^"]*"/g)).toEqual(['data-words="pass late"', 'data-words="pass"']);

  const stricter = lab("late: { percentPerDay: 25 }");
  expect((await grade(stricter, submissions, out)).stdout).toContain("2 unchanged");
  expect(read(out, "students/101/report.html")).toContain("Your mark is 7.5 / 10.");
  await Promise.all([one, two].map((part, at) => grade(stricter, submissions, part, "--shard", `${at + 1}/2`)));
  await rastergrade(["merge", one, two, "--out", merged]);
  // Only one of the two folders has sent other marks before.
  const { "history/1/changes.csv": changes, "history/1/grades-before.csv": _, ...current } = contents(out);
  expect(contents(merged)).toEqual({ ...current, "sent.json": expect.any(String) });
  expect(changes).toContain("101,9,7.5,The late penalty went from 10% to 25%.");

  await grade(lab(""), submissions, out);
  expect(read(out, "students/101/report.html")).not.toContain("Your mark is");
});

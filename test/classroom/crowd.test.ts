import { join } from "node:path";
import { expect, test } from "vitest";
import { rastergrade } from "../support/cli.ts";
import { scratch, scratchFile } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";
import { crowd } from "./crowd.ts";
import { read, statuses } from "./programs.ts";
import { savedCount, start, until } from "./running.ts";

/** Few inputs, since the class is under test and the judge is not. */
const EXERCISE = "algorithm: line-bresenham\noctants: [0, 5]\nranges: { x: [0, 5], y: [0, 5], length: [1, 4] }\n";

describeWith(["gcc", "g++", "python3", "javac"], "a class of 200", () => {
  test("gets the same marks with one job or several, in shards, and after a kill", { timeout: 900_000 }, async () => {
    const { files, expected } = crowd(200);
    const [submissions, work] = [scratch(files), scratch()];
    const exercise = scratchFile("lines.yaml", EXERCISE);
    const args = (out, ...more) => [
      "grade",
      exercise,
      submissions,
      "--sandbox",
      "auto",
      "--out",
      join(work, out),
      ...more,
    ];

    async function killedAndResumed() {
      const run = start(args("resumed", "--jobs", "3"));
      await until(() => savedCount(join(work, "resumed")) >= 70);
      run.child.kill("SIGKILL");
      await run.tidy();
      const saved = savedCount(join(work, "resumed"));
      expect(saved).toBeLessThan(200);
      expect((await rastergrade(args("resumed", "--jobs", "3"))).stdout).toContain(`${saved} unchanged`);
    }

    async function inShards() {
      const parts = ["1", "2", "3"];
      for (const part of parts) await rastergrade(args(part, "--shard", `${part}/3`));
      await rastergrade(["merge", ...parts.map((part) => join(work, part)), "--out", join(work, "merged")]);
    }

    const [single] = await Promise.all([rastergrade(args("single", "--jobs", "1")), killedAndResumed(), inShards()]);
    expect(single.code, single.stderr).toBe(0);
    expect(statuses(join(work, "single"))).toEqual(expected);
    for (const out of ["resumed", "merged"])
      expect(read(work, out, "grades.csv")).toBe(read(work, "single/grades.csv"));
  });
});

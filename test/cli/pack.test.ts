import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { pack } from "../../grader/cli/pack.ts";
import { scratch } from "../support/files.ts";

const HIDING = "algorithm: line-dda\nhiddenCases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]\n";

afterEach(() => vi.unstubAllEnvs());

test.each(["student", "github", "classroom50"])("a %s pack is not put beside a private file", async (target) => {
  const folder = scratch({ "repo/..steep.yaml": HIDING, "lab.yaml": "exercises: [repo/..steep.yaml]" });
  symlinkSync(join(folder, "repo"), join(folder, "link"), "junction");
  for (const [file, out] of [
    ["repo/..steep.yaml", "repo"],
    ["repo/..steep.yaml", "link"],
    ["lab.yaml", "repo"],
  ]) {
    await expect(pack(join(folder, file), { for: target, out: join(folder, out), force: true })).rejects.toThrow(
      "steep.yaml holds hidden cases, and is inside the folder that students will get",
    );
  }
  expect(readdirSync(join(folder, "repo"))).toEqual(["..steep.yaml"]);
});

test("a file that holds nothing private may stay, though the environment gives a seed", async () => {
  vi.stubEnv("RASTERGRADE_SEED", "private");
  const out = scratch({ "src/open.yaml": "algorithm: line-dda\nhiddenCases:\n" });
  await pack(join(out, "src/open.yaml"), { for: "student", out });
  expect(readFileSync(join(out, "open.yaml"), "utf8").split("\n")[0]).toBe(
    "# The students' copy. Grade with the original.",
  );
});

test("a handout does not replace a file that the assignment uses", async () => {
  const folder = scratch({ "lab.yaml": "exercises: [out/lab.yaml]", "out/lab.yaml": "algorithm: line-dda" });
  const packing = pack(join(folder, "lab.yaml"), { for: "student", out: join(folder, "out"), force: true });
  await expect(packing).rejects.toThrow("would replace");
});

test.each(["student", "gradescope"])("a fault that needs no grading stops a %s pack", async (target) => {
  const folder = scratch({ "trace.yaml": "algorithm: line-bresenham\nmatch: trace\n" });
  await expect(pack(join(folder, "trace.yaml"), { for: target, out: join(folder, "out") })).rejects.toThrow(
    /no tie rule.*rastergrade validate/s,
  );
  expect(readdirSync(folder)).toEqual(["trace.yaml"]);
});

test("a warning is passed on", async () => {
  const folder = scratch({ "rule.yaml": "algorithm: line-dda\nrules: { integer-only: 5 }\n" });
  const { warnings } = await pack(join(folder, "rule.yaml"), { for: "student", out: join(folder, "out") });
  expect(warnings).toEqual([expect.stringMatching(/^rule: line-dda adds a real slope/)]);
});

test("a handout that is named as a zip is said to be a folder", async () => {
  const { warnings } = await pack("line-dda", { for: "student", out: join(scratch(), "lab.zip") });
  expect(warnings).toEqual([expect.stringMatching(/lab.zip is a folder/)]);
});

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { UsageError } from "../../../grader/model/errors.ts";
import { packForPlatform } from "../../../grader/platforms/packs/packs.ts";
import { runtimePaths } from "../../../grader/platforms/packs/runtime.ts";
import { root, scratch, scratchFile } from "../../support/files.ts";
import { describeWith } from "../../support/tools.ts";

const read = (...path) => readFileSync(join(...path), "utf8");

async function expectRefusal(packing, words) {
  await expect(packing).rejects.toThrow(UsageError);
  await expect(packing).rejects.toThrow(words);
}

test("a file in the way stops the whole pack", async () => {
  const out = scratch({ "question.html": "mine" });
  await expectRefusal(packForPlatform("prairielearn", "line-dda", out), /question.html is there already.*--force/);
  expect([readdirSync(out), read(out, "question.html")]).toEqual([["question.html"], "mine"]);
});

test("force replaces an earlier pack whole, and nothing beside it", async () => {
  const out = scratch({ ".github/workflows/mine.yml": "mine", "README.md": "mine" });
  await packForPlatform("github", "line-dda", out);
  await expectRefusal(packForPlatform("github", "line-midpoint", out), "is there already");
  const { written } = await packForPlatform("github", "line-midpoint", out, { force: true });
  expect(written).toEqual([join(out, ".github/workflows/rastergrade.yml"), join(out, ".github/rastergrade")]);
  expect(readdirSync(join(out, ".github/rastergrade/assignment"))).toEqual(["line-midpoint.yaml"]);
  expect([readdirSync(out), read(out, ".github/workflows/mine.yml")]).toEqual([[".github", "README.md"], "mine"]);
});

test("even force keeps a folder that no pack wrote", async () => {
  const out = scratch({ "rastergrade/notes.txt": "mine", "a.zip/notes.txt": "mine" });
  await expectRefusal(packForPlatform("classroom50", "line-dda", out, { force: true }), "pack did not write");
  await expectRefusal(packForPlatform("gradescope", "line-dda", join(out, "a.zip"), { force: true }), "did not write");
  expect([read(out, "rastergrade/notes.txt"), read(out, "a.zip/notes.txt")]).toEqual(["mine", "mine"]);
});

test("a file is not taken for the folder to write in", async () => {
  await expectRefusal(packForPlatform("github", "line-dda", scratchFile("out", "mine")), "a file is in the way");
});

test("a question keeps its uuid when it is packed again", async () => {
  const out = scratch();
  await packForPlatform("prairielearn", "line-dda", out);
  const first = read(out, "info.json");
  writeFileSync(join(out, "info.json"), "{}");
  await packForPlatform("prairielearn", "line-dda", out, { force: true });
  expect(read(out, "info.json")).toBe(first);
});

test.each([
  ["github", "cannot hide"],
  ["classroom50", "cannot hide"],
  ["prairielearn", "one statement to all"],
])("%s refuses a personal table that it would mark against the wrong problem", async (platform, words) => {
  const text = "kind: table\nalgorithm: line-dda\nvariants: true\nsecret: s\ncases: [{ x0: 1, y0: 1, x1: 8, y1: 5 }]\n";
  const out = join(scratch(), "pack");
  await expectRefusal(packForPlatform(platform, scratchFile("trace.yaml", text), out), words);
  expect(existsSync(out)).toBe(false);
});

test("a late penalty that will not apply is mentioned", async () => {
  const file = scratchFile("lab.yaml", "late: { percentPerDay: 10 }\nexercises: [line-dda]\n");
  const { warnings } = await packForPlatform("classroom50", file, scratch());
  expect(warnings).toEqual(["The late penalty is not applied on Classroom 50."]);
});

test("bytecode that this machine compiled is not among the files to pack", () => {
  const kept = ["dist/a.js", "exercises/a.yaml", "grader/python/a.py", "package.json"];
  const bytecode = [
    "dist/a.js.11.3.244.8-node.38.linux.x64.cache",
    "grader/python/__pycache__/a.cpython-311.pyc",
    // What Python leaves when it is killed while it writes.
    "grader/python/__pycache__/a.cpython-311.pyc.140234",
  ];
  expect(runtimePaths(scratch(Object.fromEntries([...kept, ...bytecode].map((path) => [path, ""]))))).toEqual(kept);
});

test("a pack has none of the build's bytecode caches", async () => {
  const caches = (folder) => readdirSync(join(folder, "dist")).filter((name) => name.endsWith(".cache"));
  const out = scratch();
  await packForPlatform("classroom50", "line-dda", out);
  expect(caches(root)).not.toEqual([]);
  expect(caches(join(out, "rastergrade"))).toEqual([]);
});

describeWith(["python3"], "the Gradescope zip", () => {
  test("has its two scripts at the top, executable, and no TypeScript or node_modules", async () => {
    const zip = join(scratch(), "new/autograder.zip");
    expect((await packForPlatform("gradescope", "line-dda", zip)).written).toEqual([zip]);
    const list =
      "import sys, zipfile\nfor f in zipfile.ZipFile(sys.argv[1]).filelist: print('%o' % (f.external_attr >> 16), f.filename)";
    const entries = execFileSync("python3", ["-c", list, zip], { encoding: "utf8" }).trim().split("\n");
    expect(entries.filter((entry) => !entry.includes("/"))).toEqual(["100755 setup.sh", "100755 run_autograder"]);
    expect(entries.filter((entry) => /node_modules|\.ts$/.test(entry))).toEqual([]);
  });
});

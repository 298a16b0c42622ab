import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../../grader/languages/java/compile.ts";
import { root } from "../../support/files.ts";
import { describeWith } from "../../support/tools.ts";
import { strictBuilds } from "../../support/warnings.ts";

describeWith(["javac"], "with warnings as errors", () => {
  test("the whole harness builds", async () => {
    // A run compiles only the files that its program reaches, so all are named here.
    const files = readdirSync(join(root, "grader/languages/java/harness")).map((name) => `harness/rastergrade/${name}`);
    const warnings = { silence: "-nowarn", strict: ["-Xlint:all", "-Werror", ...files] };

    const builds = await strictBuilds(warnings, (sandbox) => compile(sandbox, [], []));

    expect(builds).toEqual([{ args: expect.arrayContaining(["harness/rastergrade/Windows.java"]), output: "" }]);
  });
});

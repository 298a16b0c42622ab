import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { root, scratch } from "../../support/files.ts";
import { describeWith } from "../../support/tools.ts";
import { strictBuilds } from "../../support/warnings.ts";

const WARNINGS = { silence: "-w", strict: ["-Wall", "-Wextra", "-Werror"] };
const headers = readdirSync(join(root, "grader/languages/c/include")).filter((name) => name !== "prelude.h");

/** These are for C++ alone. */
const isCpp = (header) => header.endsWith(".hpp") || header === "iostream.h";

describeWith(["gcc", "g++"], "with warnings as errors", () => {
  // The compiled runtime is kept in memory and on disk, and a kept one is not built again.
  beforeEach(() => {
    vi.resetModules();
    vi.stubEnv("XDG_CACHE_HOME", scratch());
  });

  test.each([
    ["C", false],
    ["C++", true],
  ])("the runtime and every header build as %s", async (_, cpp) => {
    const { openCompiler } = await import("../../../grader/languages/c/toolchain.ts");
    const includes = ["prelude.h", ...headers.filter((header) => cpp || !isCpp(header))];
    const text = `${includes.map((header) => `#include "include/${header}"\n`).join("")}struct rg_plan rg_plan;\n`;

    const builds = await strictBuilds(WARNINGS, async (sandbox) => {
      const compile = await openCompiler(sandbox, cpp);
      sandbox.write("headers.c", text);
      await compile(["headers.c"]);
    });

    expect(builds).toEqual([
      { args: expect.arrayContaining(["runtime/runtime.c"]), output: "" },
      { args: expect.arrayContaining(["headers.c"]), output: "" },
    ]);
  });
});

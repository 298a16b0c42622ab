import { chmodSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findInterpreter } from "../../../grader/languages/python/interpreter.ts";
import { scratch } from "../../support/files.ts";

function machine() {
  const folder = realpathSync(scratch({ "python3.6": "binary", "python3.12": "binary", "real/python": "binary" }));
  const log = join(folder, "asked");
  const shim = join(
    scratch({ python3: `#!/bin/sh\necho >> '${log}'\nprintf %s '${folder}/real/python'\n` }),
    "python3",
  );
  chmodSync(shim, 0o755);
  return { folder, shim, log };
}

const find = (...tools) => findInterpreter({ tools: () => tools, isolation: "bubblewrap" });

test("a recent binary is preferred to a shim and to an old one", async () => {
  const { folder, shim } = machine();
  expect(await find(shim, join(folder, "python3.6"), join(folder, "python3.12"))).toBe(join(folder, "python3.12"));
});

test("a shim is asked once for the interpreter behind it", async () => {
  const { folder, shim, log } = machine();
  expect([await find(shim), await find(shim)]).toEqual(Array(2).fill(join(folder, "real/python")));
  expect(readFileSync(log, "utf8")).toBe("\n");
});

test("with no usable Python, the package to install is named", async () => {
  await expect(find(join(machine().folder, "python3.6"))).rejects.toThrow(/3\.8 or later.*apt-get install python3/);
});

import { expect, test } from "vitest";
import { check } from "../grader/index.ts";
import { scratch } from "./support/files.ts";

test("a sandbox mode that does not exist is refused, and not taken for auto", async () => {
  await expect(check("line-dda", scratch({ "a.js": "" }), { sandbox: "required" })).rejects.toThrow(
    'sandbox must be auto, require or off, not "required".',
  );
});

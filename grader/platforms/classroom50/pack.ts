import type { Pack } from "../packs/pack.ts";
import { script } from "../packs/runtime.ts";

export const classroom50Pack: Pack = {
  audience: "student",
  home: "rastergrade",
  files: async () => [{ path: "autograder.py", content: script("classroom50/autograder.py"), executable: true }],
  warnings: ({ exercises }) =>
    exercises.some(({ variants, kind }) => variants && kind === "table")
      ? ["Hand out each variant under the student's GitHub login."]
      : [],
};

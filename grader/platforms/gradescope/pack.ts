import type { Pack } from "../packs/pack.ts";
import { script } from "../packs/runtime.ts";

export const gradescopePack: Pack = {
  audience: "grader",
  home: "rastergrade",
  zipped: true,
  appliesLatePenalty: true,
  files: async () => [
    { path: "setup.sh", content: script("gradescope/setup.sh"), executable: true },
    { path: "run_autograder", content: script("gradescope/run.sh"), executable: true },
  ],
  warnings: ({ exercises }) =>
    exercises.some(({ variants, kind }) => variants && kind === "table")
      ? ["Hand out each variant under the student's ID on the Gradescope roster, or their email if they have none."]
      : [],
};

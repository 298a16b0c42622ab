import type { Pack } from "../packs/pack.ts";
import { script } from "../packs/runtime.ts";

export const githubPack: Pack = {
  audience: "student",
  // A folder whose name starts with a dot is never read as part of a submission.
  home: ".github/rastergrade",
  files: async () => [{ path: ".github/workflows/rastergrade.yml", content: script("github/workflow.yml") }],
  warnings: ({ exercises }) => [
    "Students can edit the workflow and the grader in their own repository. Its score is feedback: take marks from rastergrade grade.",
    ...(exercises.some(({ variants, kind }) => variants && kind === "table")
      ? ["Hand out each variant under the student's GitHub login."]
      : []),
  ],
};

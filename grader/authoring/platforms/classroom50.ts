import type { Pack } from "./pack.ts";
import { script } from "./runtime.ts";

export const classroom50: Pack = {
  name: "Classroom 50",
  audience: "student",
  home: "rastergrade",
  files: async () => [{ path: "autograder.py", content: script("autograder.py"), executable: true }],
  warnings: ({ exercises }) =>
    exercises.some(({ variants, kind }) => variants && kind === "table")
      ? ["Hand out each variant under the student's GitHub login."]
      : [],
};

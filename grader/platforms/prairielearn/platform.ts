import type { Platform } from "../platform.ts";

export const prairielearn: Platform = {
  id: "prairielearn",
  name: "PrairieLearn",
  result: async () => (await import("./result.ts")).prairielearnResult,
  pack: async () => (await import("./pack.ts")).prairielearnPack,
  job: async () => (await import("./job.ts")).runPrairieLearn,
};

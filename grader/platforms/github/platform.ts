import type { Platform } from "../platform.ts";

export const github: Platform = {
  id: "github",
  name: "GitHub",
  result: async () => (await import("./result.ts")).githubResult,
  pack: async () => (await import("./pack.ts")).githubPack,
  job: async () => (await import("./job.ts")).runGithub,
};

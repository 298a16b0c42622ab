import type { Platform } from "../platform.ts";

export const gradescope: Platform = {
  id: "gradescope",
  name: "Gradescope",
  result: async () => (await import("./result.ts")).gradescopeResult,
  pack: async () => (await import("./pack.ts")).gradescopePack,
  job: async () => (await import("./job.ts")).runGradescope,
  download: async () => (await import("./download.ts")).gradescopeDownload,
};

import type { Platform } from "../platform.ts";

export const classroom50: Platform = {
  id: "classroom50",
  name: "Classroom 50",
  result: async () => (await import("./result.ts")).classroom50Result,
  pack: async () => (await import("./pack.ts")).classroom50Pack,
  job: async () => (await import("./job.ts")).runClassroom50,
};

import type { Platform } from "../platform.ts";

export const blackboard: Platform = {
  id: "blackboard",
  name: "Blackboard",
  download: async () => (await import("./download.ts")).blackboardDownload,
};

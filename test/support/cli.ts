import { execFile } from "node:child_process";
import { join } from "node:path";
import { root } from "./files.ts";

export const bin = join(root, "dist/rastergrade.js");

/** Runs the built command as a user would. */
export function rastergrade(args, options = {}) {
  return new Promise((resolve) => {
    execFile(process.execPath, [bin, ...args], { maxBuffer: 1 << 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { vi } from "vitest";
import { scratch } from "../support/files.ts";

export const isRoot = process.getuid?.() === 0;

/** Makes the machine look like a container that refuses namespaces, until `vi.unstubAllEnvs`. */
export function refuseNamespaces() {
  const folder = scratch({ bwrap: "#!/bin/sh\necho 'bwrap: No permissions to create new namespace' >&2\nexit 1\n" });
  chmodSync(join(folder, "bwrap"), 0o755);
  vi.stubEnv("PATH", folder + delimiter + process.env.PATH);
}

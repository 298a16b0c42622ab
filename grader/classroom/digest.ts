import { createHash } from "node:crypto";

/** A short name for some bytes, or for any value that JSON can hold. */
export function digest(value: unknown): string {
  const bytes = value instanceof Uint8Array ? value : JSON.stringify(value ?? null);
  return createHash("sha256").update(bytes).digest("hex").slice(0, 32);
}

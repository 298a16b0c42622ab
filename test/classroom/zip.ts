import { zipSync } from "fflate";
import { scratchFile } from "../support/files.ts";

/** A value is text, bytes, or `[content, options]` as fflate takes it. */
export function zipped(files) {
  const bytes = (content) => new Uint8Array(Buffer.from(content));
  const entries = Object.entries(files).map(([path, value]) => [
    path,
    Array.isArray(value) ? [bytes(value[0]), value[1]] : bytes(value),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: new Date(2026, 2, 2) }));
}

export const zipFile = (files) => scratchFile("download.zip", Buffer.isBuffer(files) ? files : zipped(files));

export const link = (target) => [target, { os: 3, attrs: 0o120777 << 16 }];

/** Rewrites a field of every entry in a zip's directory. */
export function patched(zip, offset, value, length = 4) {
  const mark = Buffer.from("504b0102", "hex");
  for (let at = zip.indexOf(mark); at >= 0; at = zip.indexOf(mark, at + 1)) zip.writeUIntLE(value, at + offset, length);
  return zip;
}

export const FLAGS = 8;
export const CRC = 16;
export const SIZE = 24;

import { basename, extname } from "node:path";
import { UsageError } from "../errors.ts";
import { type HandoutOptions, type Packed, packHandout } from "./handout.ts";
import { type Platform, packForPlatform } from "./platforms/packs.ts";

export interface PackOptions extends Partial<HandoutOptions> {
  readonly for: "student" | Platform;
}

export async function pack(reference: string, { for: target, ...options }: PackOptions): Promise<Packed> {
  const id = basename(reference, /\.ya?ml$/i.test(reference) ? extname(reference) : undefined);
  const out =
    options.out ?? `${id}-${target === "student" ? "handout" : target}${target === "gradescope" ? ".zip" : ""}`;
  if (target === "student") return packHandout(reference, { ...options, out });
  const stray = (["lang", "roster", "key"] as const).find((flag) => options[flag] !== undefined);
  if (stray) throw new UsageError(`--${stray} goes with --for student.`);
  return packForPlatform(target, reference, out, { force: options.force });
}

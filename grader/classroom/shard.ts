import { UsageError } from "../model/errors.ts";
import { digest } from "./digest.ts";

/** Part `index`, counted from 1, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE_CLASS: Shard = { index: 1, count: 1 };

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard takes I/N with I from 1 to N, such as 2/4, and not "${text}".`);
}

export function shardName({ index, count }: Shard): string {
  return count === 1 ? "the whole class" : `shard ${index}/${count}`;
}

/** It goes by the id alone, so a student who joins the class moves nobody else to another shard. */
export function inShard(id: string, { index, count }: Shard): boolean {
  return Number.parseInt(digest(id).slice(0, 8), 16) % count === index - 1;
}

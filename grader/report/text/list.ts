import type { Listed } from "../../exercise/catalogue.ts";
import { styleOf, type TextOptions } from "./style.ts";

export function listText(entries: readonly Listed[], options: TextOptions = {}): string {
  const style = styleOf(options);
  const width = Math.max(...entries.map(({ id }) => id.length));
  const lines = entries.flatMap(({ id, title, topic, byHand }, at) => [
    ...(topic === entries[at - 1]?.topic ? [] : [...(at > 0 ? [""] : []), style.bold(topic)]),
    `  ${style.cyan(id.padEnd(width))}  ${title}${byHand && !/by hand/.test(title) ? style.dim(" (by hand)") : ""}`,
  ]);
  return `${lines.join("\n")}\n\nBegin one with "rastergrade start ID".\n`;
}

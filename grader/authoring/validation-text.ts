import { priceText } from "../judge/marking/price-list.ts";
import { indent, type Style, styleOf, type TextOptions, wrap } from "../report/text/style.ts";
import { listOf } from "../text/words.ts";
import type { Finding, Loss, Proof } from "./proof.ts";
import type { Validation } from "./validate.ts";

function marked(level: Finding["level"], lines: readonly string[], style: Style): string[] {
  const mark = { sound: style.green("✓"), warning: style.yellow("!"), fault: style.red("✗") }[level];
  return lines.map((line, at) => `${at === 0 ? mark : " "} ${line}`);
}

function findingLines(findings: readonly Finding[], style: Style, width: number): string[] {
  return findings.flatMap(({ level, message }) => marked(level, wrap(message, width - 4), style));
}

function lossText({ lost, price, alongside, advice }: Loss): string {
  if (advice) return `not caught: ${advice}`;
  if (!price) return `loses ${lost}`;
  const others = alongside.length > 0 ? `, counting ${listOf(alongside)}` : "";
  const tried = lost === price.points ? "" : ` (${lost} in this trial${others})`;
  return `loses ${priceText(price)}${tried}`;
}

function proofLines({ id, points, findings, losses }: Proof, style: Style, width: number): string[] {
  const widest = Math.max(0, ...losses.map((loss) => loss.id.length));
  const lossLines = losses.flatMap((loss) =>
    marked(loss.advice ? "warning" : "sound", [`${loss.id.padEnd(widest)}  ${lossText(loss)}`], style),
  );
  return [
    style.bold(id),
    ...indent(findingLines(findings, style, width)),
    ...indent(losses.length > 0 ? [`Known mistakes, out of ${points} points:`, ...indent(lossLines)] : []),
    "",
  ];
}

export function validationText(
  { reference, unusable, findings, proofs, sound }: Validation,
  options: TextOptions,
): string {
  const style = styleOf(options);
  const width = Math.min(options.width ?? 100, 100);
  const verdict = marked(
    sound ? "sound" : "fault",
    [style.bold(`${reference} ${sound ? "is ready to hand out" : "has faults"}.`)],
    style,
  );
  return `${[...(unusable ? [unusable, ""] : []), ...proofs.flatMap((proof) => proofLines(proof, style, width)), ...findingLines(findings, style, width), ...verdict].join("\n")}\n`;
}

/** Slips that YAML reads as something that the author did not mean. */
import { type Document, isPair, isScalar, type Node, type Pair, type Scalar, visit } from "yaml";

export interface Slip {
  readonly offset: number;
  readonly message: string;
}

type Ancestors = readonly (Document | Node | Pair)[];

function plainSlips(
  document: Document,
  messageFor: (node: Scalar, isValue: boolean, ancestors: Ancestors) => string | undefined,
): Slip[] {
  const slips: Slip[] = [];
  visit(document, {
    Scalar(role, node, ancestors) {
      const message =
        node.type === "PLAIN" && typeof role !== "number" && messageFor(node, role === "value", ancestors);
      if (message) slips.push({ offset: node.range?.[0] ?? 0, message });
    },
  });
  return slips;
}

/** `x0:1` is one word, and not a key with its value. */
export function unspacedKeys(document: Document): Slip[] {
  return plainSlips(document, ({ source = "" }, isValue) => {
    const [, key, value] = (!isValue && /^([\w-]+):(\S+)/.exec(source)) || [];
    return key && `put a space after the colon, as in "${key}: ${value}".`;
  });
}

/** `title: Lab #1` is "Lab" and a comment. A comment that is meant as one has a space after its `#`. */
export function textsCutShort(document: Document, text: string): Slip[] {
  return plainSlips(document, ({ range, source }, isValue, ancestors) => {
    const keys = ancestors.filter(isPair).map(({ key }) => (isScalar(key) ? key.value : undefined));
    const noun = keys.at(-2) === "hints" ? "hint" : keys.at(-1);
    if (!isValue || !source || (noun !== "title" && noun !== "prompt" && noun !== "hint")) return undefined;
    const [, lost] = /^ (#[^\s#]\S*)/.exec(text.slice(range?.[1])) ?? [];
    return (
      lost &&
      `"${lost}" starts a comment, which cuts this ${noun} short. Put the ${noun} in quotes, or a space after the # of a comment.`
    );
  });
}

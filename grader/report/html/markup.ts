/** Text that is known to be HTML. Anything else is escaped on its way into a page. */
export class Markup {
  constructor(readonly source: string) {}

  toString(): string {
    return this.source;
  }
}

/** `false`, `null` and `undefined` leave nothing, so that `${shown && html`…`}` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Control characters are not allowed in XML, and the direction overrides would reorder the text around them. */
const UNSAFE = /[&<>"'\u202a-\u202e\u2066-\u2069]|[^\P{Cc}\t\n\r]/gu;

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return content.replace(UNSAFE, (character) => ENTITIES[character] ?? "\ufffd");
  if (typeof content === "number") return String(content);
  return content ? content.map(sourceOf).join("") : "";
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** Escapes every value but `Markup`, and drops the template's own indentation. Put attribute values in quotes. */
export function html(template: TemplateStringsArray, ...values: readonly Content[]): Markup {
  const parts = unindented.get(template) ?? template.map((part) => part.replace(/\n\s+/g, "\n"));
  unindented.set(template, parts);
  return new Markup(parts.reduce((source, part, index) => source + sourceOf(values[index - 1]) + part));
}

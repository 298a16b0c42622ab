/** Reads and edits Java as text. */

export interface Edit {
  readonly at: number;
  readonly length: number;
  readonly text: string;
}

export const NAME = String.raw`[\p{L}_$][\p{L}\d_$]*`;
const NOT_CODE = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** The text with comments and literals blanked, so that patterns match only code and offsets stay true. */
export function codeOf(text: string): string {
  return text.replace(NOT_CODE, (part) => part.replace(/[^\n]/g, " "));
}

export function classNames(text: string): string[] {
  const declarations = codeOf(text).matchAll(
    new RegExp(String.raw`\b(?:class|interface|enum|record)\s+(${NAME})`, "gu"),
  );
  return Array.from(declarations, (match) => match[1] ?? "");
}

/** The name that javac wants the file to have, whatever it was handed in as. */
export function publicName(text: string): string | undefined {
  const code = codeOf(text);
  const pattern = String.raw`[{}]|\bpublic\s+(?:(?:final|abstract|sealed|strictfp)\s+)*(?:class|@?interface|enum|record)\s+(${NAME})`;
  let depth = 0;
  for (const [token, name] of code.matchAll(new RegExp(pattern, "gu"))) {
    if (name && depth === 0) return name;
    if (!name) depth += token === "{" ? 1 : -1;
  }
  return undefined;
}

export function apply(text: string, edits: readonly Edit[]): string {
  const lastFirst = edits.toSorted((one, other) => other.at - one.at || other.length - one.length);
  return lastFirst.reduce((all, edit) => all.slice(0, edit.at) + edit.text + all.slice(edit.at + edit.length), text);
}

export function replacements(code: string, pattern: RegExp, text: string): Edit[] {
  return Array.from(code.matchAll(pattern), (match) => ({ at: match.index, length: match[0].length, text }));
}

export function addImport(code: string, name: string): Edit {
  return { at: /^\s*package\s[^;]*;/.exec(code)?.[0].length ?? 0, length: 0, text: `import ${name};` };
}

/** Empty for the default package. */
export function packageOf(code: string): string {
  return /^\s*package\s([^;]*);/.exec(code)?.[1]?.replace(/\s/g, "") ?? "";
}

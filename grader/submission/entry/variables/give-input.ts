/** Rewrites a function so that its variables hold the exercise's input. Every line keeps its number. */
import type { Source } from "../../../model/program.ts";
import { familyOf } from "../../../model/source-files.ts";
import { bareCode } from "../../syntax/bare-code.ts";
import type { Syntax } from "../../syntax/parse.ts";
import { type Replacement, rewritten } from "../../syntax/rewrite.ts";
import type { Routine } from "../../syntax/routine.ts";
import { descend, field, parts } from "../../syntax/tree.ts";
import { codeForInput, inputAs } from "../program/given-values.ts";
import { aliasOf, type Holder } from "./holders.ts";
import { isSameValue, type Mention, mentionsIn } from "./mentions.ts";

const NUMBER_TYPE = "(?:GL)?(?:int|long|short|float|double)|qreal";
/** What the libraries' points give for their coordinates. */
const LIBRARY_POINTS: Readonly<Record<string, string>> = { QPoint: "int", QPointF: "double", Point2D: "double" };
const COMPOUND_STATEMENT = /^(if|for|while|with|try|match)_statement$|definition$/;
const LISTED = /^(expression_list|tuple|list|array)$/;

/** `x0 = 10` or `x0, y0 = start`, with the input in place of the value. */
function withValuesReplaced(own: readonly Holder[]): Replacement[] | undefined {
  const replacements: Replacement[] = [];
  for (const value of new Set(own.map(({ first }) => first.value as Syntax))) {
    const sharing = own.filter(({ first }) => first.value === value);
    const { node, path, routine } = (sharing[0] as Holder).first;
    const { file } = routine;
    const takesValuesType = /^(auto|var)$/.test(field(node.parent?.parent, "type")?.text ?? "");
    if (takesValuesType && !/^-?[\d.]+f?$/.test(value.text)) return undefined;
    const isUnpacked = node.parent !== value.parent;
    if (isUnpacked && parts(node.parent).length !== sharing.length) return undefined;
    const codes = sharing.map(({ index }, at) =>
      codeForInput(index, {
        name: path,
        file,
        value: (isUnpacked && LISTED.test(value.type) && parts(value)[at]) || value,
      }),
    );
    replacements.push({ file, node: value, text: isUnpacked ? `[${codes.join(", ")}]` : codes.join() });
  }
  return replacements;
}

/** The one type among `types` with which the code declares a name. */
function declaredType(name: string, types: string, code: string): string | undefined {
  const declaration = new RegExp(`\\b(${types})\\b[\\s&*]+(?:\\w+\\s*(?:=[^,;()]*)?,\\s*)*(?:\\w+::)?${name}\\b`, "g");
  const [type, another] = new Set([...code.matchAll(declaration)].map(([, found]) => found));
  return another ? undefined : type;
}

/** In C and Java, whether `dy / dx` keeps its fraction depends on this. */
function typeOfPart({ path, routine }: Mention, code: string): string | undefined {
  const [part = "", holder = ""] = path.match(/\w+/g)?.toReversed() ?? [];
  const isAwtPoint = familyOf(routine.file) === "java" && !/\b(class|record) Point\b/.test(code);
  if (isAwtPoint && declaredType(holder, "Point", code)) return path.endsWith("()") ? "double" : "int";
  const library = declaredType(holder, Object.keys(LIBRARY_POINTS).join("|"), code);
  if (library) return LIBRARY_POINTS[library];
  if (path.endsWith("()")) return declaredType(`${part}(?=\\s*\\()`, NUMBER_TYPE, code);
  const type = declaredType(holder, "[A-Z]\\w*", code);
  const members = new RegExp(`\\b(?:class|struct)\\s+${type}\\b[^;{]*\\{([^{}]*;)`).exec(code)?.[1];
  return members && declaredType(part, NUMBER_TYPE, members);
}

/** `start.getX()` cannot be set, so each read of it is replaced. That misses nothing if `start` is never used whole. */
function withReadsReplaced(
  { first, index }: Holder,
  inside: readonly Routine[],
  code: string,
): Replacement[] | undefined {
  const mentions = inside.flatMap(mentionsIn);
  const alias = aliasOf(first, mentions);
  const isWhole = (other: Mention): boolean =>
    other !== alias &&
    isSameValue({ ...first, path: other.path }, other) &&
    /^(\.|->|\[)/.test(first.path.replace(other.path, ""));
  const reads = mentions.filter((other) => isSameValue(first, other));
  if (first.path === first.root || mentions.some(isWhole) || reads.some(({ isWritten }) => isWritten)) return undefined;
  const isTyped = ["c", "java"].includes(familyOf(first.routine.file) ?? "");
  const type = isTyped ? typeOfPart(first, code) : "int";
  if (!type) return undefined;
  return reads.map(({ routine: { file }, node }) => ({ file, node, text: inputAs(type, index, file) }));
}

/** A statement that sets a variable or a field. There is none for a constant. */
function setting({ first: { node, path, root, isLocal, routine }, index }: Holder, code: string): string | undefined {
  const isConstant = new RegExp(`(\\b(const|constexpr|final)\\b[^;(){}]*|#\\s*define\\s+)\\b${root}\\b`).test(code);
  if (path.includes("(") || (isConstant && (!isLocal || familyOf(routine.file) === "c"))) return undefined;
  const input = inputAs("int", index, routine.file);
  const isPythonGlobal = familyOf(routine.file) === "python" && node.text === root;
  return isPythonGlobal ? `globals().update(${root}=${input});` : `${node.text} = ${input};`;
}

/** What a point was fetched from may well be empty, now that the program has been given no input of its own. */
function withNothingFetched({ routine: { file }, value }: Mention): Replacement[] {
  const nothing = { python: "None", script: "null", java: "null", c: "{}" }[familyOf(file) ?? "c"];
  return value && !file.endsWith(".c") ? [{ file, node: value, text: nothing }] : [];
}

/** Python lets only a simple statement share a line. */
function atStartOf({ file, nodes: [body] }: Routine, statements: string): Replacement | undefined {
  const isPython = familyOf(file) === "python";
  if (!body || (isPython ? COMPOUND_STATEMENT.test(parts(body)[0]?.type ?? "") : !body.text.startsWith("{")))
    return undefined;
  const token = descend(body).find(({ children }) => children.length === 0) as Syntax;
  return { file, node: token, text: isPython ? `${statements} ${token.text}` : `{ ${statements}` };
}

/** `inside` is the graded routine and then all that it calls. */
export function withInputIn(
  holders: readonly Holder[],
  inside: readonly Routine[],
  sources: readonly Source[],
): Source[] | undefined {
  const code = sources.map(bareCode).join("\n");
  const replacements = withValuesReplaced(holders.filter(({ first }) => first.value));
  if (!replacements) return undefined;
  const statements: string[] = [];
  const aliases = new Set<Mention>();
  for (const holder of holders.filter(({ first }) => !first.value)) {
    const reads = withReadsReplaced(holder, inside, code);
    const alias = aliasOf(holder.first, inside.flatMap(mentionsIn));
    if (alias) aliases.add(alias);
    const statement = reads ? "" : alias ? undefined : setting(holder, code);
    if (statement === undefined) return undefined;
    replacements.push(...(reads ?? []));
    if (statement) statements.push(statement);
  }
  replacements.push(...[...aliases].flatMap(withNothingFetched));
  if (statements.length === 0) return rewritten(sources, replacements);
  const start = atStartOf(inside[0] as Routine, statements.join(" "));
  return start && rewritten(sources, [...replacements, start]);
}

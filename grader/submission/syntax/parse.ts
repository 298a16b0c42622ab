/** Turns a file into a syntax tree. The parser and each grammar are loaded when first needed. */
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import type { Language, Parser, TreeCursor } from "@vscode/tree-sitter-wasm";
import { packagePath } from "../../files/package.ts";
import type { Source } from "../../model/program.ts";
import { languageOf } from "../../model/source-files.ts";

/** A node of a syntax tree, copied out of the parser's memory. Comments are left out. */
export interface Syntax {
  readonly type: string;
  /** What it is to its parent, such as "left" or "body". */
  readonly field?: string;
  readonly text: string;
  /** Where its text starts in the file. */
  readonly start: number;
  readonly line: number;
  /** `false` for punctuation and keywords. */
  readonly named: boolean;
  readonly parent?: Syntax;
  readonly children: Syntax[];
}

const GRAMMARS = { ts: "typescript", js: "javascript", python: "python", c: "cpp", cpp: "cpp", java: "java" };

interface Engine {
  readonly parser: Parser;
  load(grammar: Uint8Array): Promise<Language>;
}

/** How much WebAssembly runs before V8 optimises it. */
const TIERING_BUDGET = { default: 1_800_000, neverReached: 2_000_000_000 };

let engine: Promise<Engine> | undefined;
const grammars = new Map<string, Promise<Language>>();

/** V8 would spend half a second optimising a grammar that runs for milliseconds, and Node would wait for it. */
async function unoptimised<Value>(load: () => Promise<Value>): Promise<Value> {
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.neverReached}`);
  // Node's own modules load slowly while a flag differs from its default.
  return load().finally(() => setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET.default}`));
}

async function startEngine(): Promise<Engine> {
  const { Parser, Language } = (await import("@vscode/tree-sitter-wasm")).default;
  await unoptimised(() => Parser.init({ locateFile: () => packagePath("dist", "tree-sitter.wasm") }));
  return { parser: new Parser(), load: (bytes) => unoptimised(() => Language.load(bytes)) };
}

function loadGrammar(name: string, { load }: Engine): Promise<Language> {
  const grammar = grammars.get(name) ?? load(readFileSync(packagePath("dist", `tree-sitter-${name}.wasm`)));
  grammars.set(name, grammar);
  return grammar;
}

/** Copies the node at the cursor, and adds it to its parent's children. */
function copyNode(cursor: TreeCursor, text: string, parent?: Syntax): Syntax {
  const start = cursor.startIndex;
  const node: Syntax = {
    type: cursor.nodeType,
    field: cursor.currentFieldName ?? undefined,
    text: text.slice(start, cursor.endIndex),
    start,
    line: cursor.startPosition.row + 1,
    named: cursor.nodeIsNamed,
    parent,
    children: [],
  };
  if (!node.type.endsWith("comment")) parent?.children.push(node);
  return node;
}

/** Loops rather than recurses, since a student's file can nest as deep as it likes. */
function copyTree(cursor: TreeCursor, text: string): Syntax {
  let node = copyNode(cursor, text);
  for (;;) {
    if (cursor.gotoFirstChild()) {
      node = copyNode(cursor, text, node);
      continue;
    }
    while (!cursor.gotoNextSibling()) {
      if (!node.parent) return node;
      cursor.gotoParent();
      node = node.parent;
    }
    node = copyNode(cursor, text, node.parent);
  }
}

/** Code with syntax errors still gives a tree, with `ERROR` nodes where it could not be read. */
export async function parse({ path, text }: Source): Promise<Syntax> {
  engine ??= startEngine();
  const started = await engine;
  const name = GRAMMARS[languageOf(path) ?? "cpp"];
  const grammar = await loadGrammar(name, started);
  const tree = started.parser.setLanguage(grammar).parse(text);
  if (!tree) throw new Error(`The ${name} parser gave no tree.`);
  const cursor = tree.walk();
  try {
    return copyTree(cursor, text);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** Turns a submission's files into scripts that QuickJS can run, with every line where the student put it. */
import { posix } from "node:path";
import { transform } from "sucrase";
import type { Source } from "../../../model/program.ts";
import type { Job } from "../../language.ts";
import { PLOTTER_NAME } from "../../plotter.ts";
import { withoutNamespaces } from "./namespaces.ts";
import { syntaxRefusal } from "./syntax-error.ts";

const ENDINGS = ["", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs", ".json", "/index.ts", "/index.js"];
const MODULE = /(?:^|[;}]|\*\/)\s*(?:import\b\s*[\w${*"']|export\b\s*[\w${*=])/m;
const STRICT = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*["']use strict["']/;
const DECLARATION = /^(?:async\s+)?(?:function[\s*]+|(?:class|const|let|var)\s+)([\w$]+)/gm;
/** A namespace, and what it exports. */
const NAMESPACED = /\b(?:namespace\s+|export\s+(?:function|class|const|let|var|enum)\s+)([\w$]+)/g;
const CONSTANT_TOOL = new RegExp(
  String.raw`\bconst(?=\s+(?:${PLOTTER_NAME}|line|triangle)\s*=\s*(?:function\b|\([^()]*\)\s*=>))`,
  "gi",
);

function toCommonJs({ path, text }: Source): string {
  const typed = /\.[cm]?ts$/i.test(path);
  if (!typed && !MODULE.test(text)) return text;
  try {
    const transforms = typed ? (["typescript", "imports"] as const) : (["imports"] as const);
    const { code } = transform(text, { transforms: [...transforms], disableESTransforms: true });
    return code.replace(/^"use strict";/, "").replace(/\bimport\.meta\b/g, "__rg.meta");
  } catch (error) {
    throw syntaxRefusal({ path, text }, error as Error);
  }
}

export class Scripts {
  private readonly bodies = new Map<number, string>();

  constructor(private readonly job: Job) {}

  /** The index of the file that an import names, or -1. Only the submission's own files can be found. */
  resolve(from: number, specifier: string): number {
    const { sources } = this.job;
    const stem = posix.join(posix.dirname(sources[from]?.path ?? ""), specifier).replace(/\/$/, "");
    const names = [...ENDINGS.map((ending) => stem + ending), stem.replace(/js$/, "ts")];
    const exact = names.map((name) => sources.findIndex(({ path }) => path === name));
    // Windows and macOS let an import differ from its file in letter case.
    const loose = names.map((name) => sources.findIndex(({ path }) => path.toLowerCase() === name.toLowerCase()));
    return [...exact, ...loose].find((index) => index >= 0) ?? -1;
  }

  /** The top-level names of each plain script, which a page would share among its script tags. */
  sharedNames(): string[][] {
    return this.job.sources.map((source) => {
      if (source.path === this.job.entry.file || MODULE.test(withoutNamespaces(source))) return [];
      const matches = [...source.text.matchAll(DECLARATION), ...source.text.matchAll(NAMESPACED)];
      return matches.map((match) => match[1] ?? "");
    });
  }

  /**
   * A function that runs the file. Before anything can throw, it hands out a way to evaluate code in the file's scope,
   * which is how functions that are not exported are reached.
   */
  wrapped(index: number, topLevelAwait: boolean): string {
    const written = this.job.sources[index];
    if (!written) throw new Error(`no source ${index}`);
    const source = { ...written, text: withoutNamespaces(written) };
    const body = this.bodies.get(index) ?? this.body(source);
    this.bodies.set(index, body);
    const strict = MODULE.test(source.text) || STRICT.test(source.text) ? '"use strict";' : "";
    const reach = "__rg.reach(function(){return eval(arguments[0])});";
    const inner = `${topLevelAwait ? "async " : ""}function(){${strict}${reach}${body}\n}`;
    return `(function(exports,require,module,__rg){return ${inner}})`;
  }

  private body(source: Source): string {
    if (/\.json$/i.test(source.path)) return `module.exports=${source.text}`;
    const code = toCommonJs({ ...source, text: source.text.replace(/^#!.*/, "") });
    // The grader stands in for these, so they must be assignable.
    const open = code.replace(CONSTANT_TOOL, "let");
    const { entry } = this.job;
    if (entry.kind !== "function" || entry.file !== source.path || !/^\w+$/.test(entry.name)) return open;
    const nested = new RegExp(`(?<=[{};]\\s{0,200}\\n|//.{0,200}\\n)[ \\t]+(?=function ${entry.name}\\()`);
    return open.replace(nested, `$&__rg.nested(${entry.name});`);
  }
}

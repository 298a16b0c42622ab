/** Reads what the compiler said, and says it again in terms of the student's own files. */
import { distance } from "fastest-levenshtein";
import {
  CannotCall,
  DoesNotCompile,
  GraderError,
  MissingLibrary,
  Ungradable,
  Unsupported,
} from "../../model/errors.ts";
import type { Source } from "../../model/program.ts";
import type { Built } from "../../sandbox/sandbox.ts";
import type { Job } from "../language.ts";
import { CALL_FILE, MAIN } from "./call.ts";
import { sourceOfUnit, standInsOf } from "./includes.ts";
import { codeOf, functionsNamed, wordsOf } from "./scan.ts";
import { isLacking, partialLibrary } from "./stand-ins.ts";
import { OWN } from "./units.ts";

export interface Diagnostic {
  readonly file: string;
  readonly line?: number;
  readonly message: string;
  /** The line of code that the compiler quotes. */
  readonly quoted: string;
  /** The files of the notes that follow it, such as where an earlier declaration is. */
  readonly related: string[];
}

export function diagnosticsIn(output: string): Diagnostic[] {
  const found: Diagnostic[] = [];
  let lastOwn: { file: string; line: number } | undefined;
  const lines = output.split("\n").map((line) => line.slice(0, 1000));
  for (const [at, text] of lines.entries()) {
    const [, file = "", line, rest = ""] = /^(?:\S*ld\S*: )?(\S+?):(\d+):(?:\d+:)? *(.*)/.exec(text) ?? [];
    const message =
      /^(?:fatal )?[Ee]rror: (.*)/.exec(rest)?.[1] ?? /(undefined reference|multiple definition).*/.exec(text)?.[0];
    if (rest.startsWith("required from") && file.includes("rg_file")) lastOwn = { file, line: Number(line) };
    if (rest.startsWith("note:")) found.at(-1)?.related.push(file);
    if (!message) continue;
    // An error inside a standard template is put at the student's line that used it.
    const place = lastOwn && !file.includes("rg_") ? lastOwn : { file, line: line ? Number(line) : undefined };
    found.push({ ...place, message, quoted: lines[at + 1] ?? "", related: [] });
  }
  return found;
}

const UNKNOWN = [
  /^'(\w+)' (?:was not declared|undeclared|does not name a type|has not been declared)/,
  /^(?:unknown type name|use of undeclared identifier|undefined reference to) [`'](\w+)/,
];

export function unknownName({ message }: Diagnostic): string | undefined {
  return UNKNOWN.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
}

export function inOwnWords(text: string, sources: readonly Source[]): string {
  return text
    .replaceAll(OWN, "")
    .replace(new RegExp(`${MAIN}\\d*`, "g"), "main")
    .replace(/(?:[\w./-]*\/)?rg_file\d+\.h/g, (name) => sourceOfUnit(name, sources)?.path ?? name);
}

const USUAL_HEADERS = "stdio.h stdlib.h math.h string.h conio.h graphics.h iostream vector cmath gl/glut.h".split(" ");
const USUAL_CALLS = "glBegin glEnd glFlush glVertex2i glVertex2f glColor3f glClear gluOrtho2D GL_POINTS GL_LINES".split(
  " ",
);

/** Libraries' headers, and those that a library's tool generates, which programs name in quotes. */
const KNOWN_HEADER =
  /^(SDL|SFML|GL|glm|glad|raylib|allegro|opencv|Eigen|boost|wx\/|gtk|imgui|stb_|lodepng|CImg|afx|d3d|ui_|moc_)|\.moc$/i;
/** A header that this machine may have, of a library that is not linked. */
const INSTALLED_HEADER =
  /^[ \t]*#[ \t]*include[ \t]*<(\w+\/|n?curses|png|jpeg|zlib|tiff|gd\.h|cairo)(?<!(sys|bits|GL)\/)/m;

function isSlipFor(name: string, usual: readonly string[], most: number): boolean {
  return usual.some((each) => distance(name.toLowerCase(), each.toLowerCase()) <= most);
}

/** What a diagnostic shows that we lack, as opposed to a slip or a file that was not handed in. */
function lack(diagnostic: Diagnostic, sources: readonly Source[]): string | undefined {
  const [, gccHeader, clangHeader] =
    /^(?:(.+): No such file or directory|'(.+)' file not found)/.exec(diagnostic.message) ?? [];
  const header = gccHeader ?? clangHeader;
  if (header) {
    const isLibrary = sources.some(({ text }) => text.toLowerCase().includes(`<${header.toLowerCase()}>`));
    const isKnown = KNOWN_HEADER.test(header);
    const isPath = /^([/\\.]|\w:)/.test(header);
    return (isLibrary || isKnown) && !isPath && !isSlipFor(header, USUAL_HEADERS, 2)
      ? `the header ${header}`
      : undefined;
  }
  const name = unknownName(diagnostic);
  if (!name || isSlipFor(name, USUAL_CALLS, 1)) return undefined;
  const isInstalled =
    diagnostic.message.startsWith("undefined") &&
    sources.some(({ text }) => INSTALLED_HEADER.test(text)) &&
    sources.every(({ text }) => functionsNamed(codeOf(text), name).length === 0);
  const isWritten = sources.some(({ text }) => wordsOf(text).has(name));
  return isInstalled || (isWritten && isLacking(name, standInsOf(sources))) ? name : undefined;
}

/** With a stand-in for a part of a library, any error but a missing file or semicolon may be for want of the rest. */
function possibleLack(diagnostic: Diagnostic, sources: readonly Source[]): string | undefined {
  const library = partialLibrary(standInsOf(sources));
  const isPlainSlip = /No such file|file not found|^expected (',' or )?';'|at end of input|^stray /.test(
    diagnostic.message,
  );
  if (!library || isPlainSlip || diagnostic.file.endsWith(CALL_FILE)) return undefined;
  return `what may be a part of ${library} (${shown(diagnostic, sources).split("\n")[0]})`;
}

function shown({ file, line, message }: Diagnostic, sources: readonly Source[]): string {
  const source = sourceOfUnit(file, sources);
  const words = inOwnWords(message.replace(/; did you mean 'rg_(?!own).*| \[-[fW].*\]$/, ""), sources).slice(0, 300);
  const quoted = line && source?.text.split("\n")[line - 1]?.trim().slice(0, 120);
  return `${source ? `${source.path}${line ? `:${line}` : ""}: ` : ""}${words}${quoted ? `\n    ${quoted}` : ""}`;
}

/** A lone call that we lack may change the picture, and so may one of OpenGL's modes. A header, a type or another constant cannot. */
function mayChangePicture(lacking: string, sources: readonly Source[]): boolean {
  if (/^(the header |what may be |GL[a-z]+$)/.test(lacking)) return false;
  // No part of an installed library is followed, so it is as good as absent.
  if (standInsOf(sources).length === 0) return false;
  if (!/^[A-Z][A-Z\d_]+$/.test(lacking) || lacking.startsWith("GL_")) return true;
  const call = new RegExp(`\\b${lacking}\\s*\\(`);
  return sources.some(({ text }) => call.test(codeOf(text)));
}

const MOST_SHOWN = 3;

export function buildError({ output }: Built, { sources, entry }: Job): Error {
  if (/No space left on device|cannot execute|cannot find -l/.test(output) && !/rg_file\d+\.h:\d+:\d+/.test(output)) {
    return new GraderError(`The compiler could not do its work: ${output.trim().slice(0, 500)}`);
  }
  const all = diagnosticsIn(output);
  const [first] = all;
  if (!first) {
    return new Ungradable("The compiler gave up on the program: it needs too much time or memory.", {
      file: entry.file,
    });
  }
  const own = all.filter(({ file }) => sourceOfUnit(file, sources));
  const cause = own[0] ?? first;
  const lacking = lack(first, sources) ?? lack(cause, sources) ?? possibleLack(cause, sources);
  if (lacking) return mayChangePicture(lacking, sources) ? new Unsupported(lacking) : new MissingLibrary(lacking);
  if (own.length === 0 && first.file.endsWith(CALL_FILE)) {
    if (all.some(({ message, line = 0 }) => /at end of input|^expected '}'/.test(message) || line <= 1)) {
      const line = sources
        .find(({ path }) => path === entry.file)
        ?.text.trimEnd()
        .split("\n").length;
      const why = `${entry.file}:${line}: the file ends in the middle of something. Is a } or ; missing?`;
      return new DoesNotCompile(`The program does not compile.\n${why}`, { file: entry.file, line });
    }
    const name = entry.kind === "function" ? entry.name : "main";
    const why = inOwnWords(first.message, sources).replace(/rg_argument\d+/g, "an argument");
    return new CannotCall(`The grader could not call ${name} (${why}). Give it plain number parameters.`, {
      file: entry.file,
    });
  }
  const lines = [...new Set((own.length > 0 ? own : [first]).slice(0, 20).map((each) => shown(each, sources)))];
  const place = { file: sourceOfUnit(own[0]?.file ?? "", sources)?.path ?? entry.file, line: own[0]?.line };
  return new DoesNotCompile(`The program does not compile.\n${lines.slice(0, MOST_SHOWN).join("\n")}`, place);
}

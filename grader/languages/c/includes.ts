/** Points each `#include` at a stand-in or at another of the student's files, however it was spelt. */
import { posix } from "node:path";
import type { Source } from "../../model/program.ts";

const INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)[<"]([^>"\n]+)[>"]/gm;

const STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/^(graphics?|winbgim?|libgraph|sdl2?_bgi)\.h$/, "graphics.h"],
  [/^(conio|dos|bios|process|alloc|malloc|mem|stdafx|pch|tchar)\.h$/, "conio.h"],
  [/^windows\.h$/, "windows.h"],
  [/^(free)?glut(_std|_ext)?\.h$/, "glut.h"],
  [/^(gl|glu|glext|glew|glad|opengl)\.h$/, "gl.h"],
  [/^glfw3?\.h$/, "glfw.h"],
  [/^(iostream|iomanip|fstream)\.h$/, "iostream.h"],
];

export function standInFor(header: string): string | undefined {
  const name = posix.basename(header.replaceAll("\\", "/").trim().toLowerCase());
  return STAND_INS.find(([pattern]) => pattern.test(name))?.[1];
}

/** The compiler sees plain numbered names, whatever characters the real ones hold. */
export function unitName(index: number): string {
  return `rg_file${index}.h`;
}

export function sourceOfUnit(name: string, sources: readonly Source[]): Source | undefined {
  return sources[Number(/rg_file(\d+)\.h$/.exec(name)?.[1])];
}

/** The place in `sources` of the file that `from` means, or -1. */
export function includedIndex(header: string, from: Source, sources: readonly Source[]): number {
  const wanted = posix.join(posix.dirname(from.path), header.replaceAll("\\", "/"));
  const exact = sources.findIndex(({ path }) => path === wanted);
  return exact >= 0 ? exact : sources.findIndex(({ path }) => path.toLowerCase() === wanted.toLowerCase());
}

export function headersOf(text: string): string[] {
  return [...text.matchAll(INCLUDE)].map(([, , header = ""]) => header);
}

export function redirectIncludes(source: Source, sources: readonly Source[]): string {
  return source.text.replace(INCLUDE, (whole, start: string, header: string) => {
    const own = includedIndex(header, source, sources);
    if (own >= 0) return `${start}"${unitName(own)}"`;
    const standIn = standInFor(header);
    if (standIn) return `${start}"include/${standIn}"`;
    const plain = header.trim().toLowerCase().replaceAll("\\", "/");
    if (plain === "bits/stdc++.h") return `${start}"${EVERYTHING}"`;
    return /^(sys\/)?[a-z_]+(\.h)?$/.test(plain) && whole.endsWith(">") ? `${start}<${plain}>` : whole;
  });
}

export const EVERYTHING = "rg_everything.h";

const HEADERS: Readonly<Record<string, string>> = {
  iostream: "cin cout cerr endl ios ios_base ostream istream",
  string: "string to_string stoi",
  vector: "vector",
  utility: "pair make_pair swap",
  algorithm: "min max sort reverse find unique fill min_element max_element",
  iomanip: "setw setprecision",
  sstream: "stringstream ostringstream istringstream",
  fstream: "ifstream ofstream",
  queue: "queue",
  stack: "stack",
  set: "set",
  map: "map",
  tuple: "tuple tie",
  array: "array",
  cstring: "strlen strcpy strcmp memset",
  climits: "INT_MAX INT_MIN",
  ctime: "time clock",
};

/** The part of bits/stdc++.h that these words need, which compiles several times faster than the whole. */
export function likelyHeaders(words: ReadonlySet<string>): string {
  const needed = Object.keys(HEADERS).filter((header) => HEADERS[header]?.split(" ").some((word) => words.has(word)));
  return ["cstdio", "cstdlib", "cmath", ...needed].map((header) => `#include <${header}>\n`).join("");
}

/** Clang's library has no bits/stdc++.h. */
export function allHeaders(): string {
  const more = "cstdio cstdlib cmath cassert cctype deque list numeric functional limits unordered_map unordered_set";
  const each = [...Object.keys(HEADERS), ...more.split(" ")].map((header) => `#include <${header}>\n`).join("");
  return `#if __has_include(<bits/stdc++.h>)\n#include <bits/stdc++.h>\n#else\n${each}#endif\n`;
}

import type { Request, Source } from "../model/program.ts";
import { snakeCase } from "../model/signature.ts";
import { languageOf } from "../model/source-files.ts";
import { withImports } from "./entry/imports.ts";
import { affinity, suitability, wordsOf } from "./entry/names/affinity.ts";
import { bind } from "./entry/names/meaning.ts";
import { plainNames } from "./entry/standard.ts";
import type { Submission } from "./read.ts";
import { bareCode, type Heading, headings } from "./syntax/bare-code.ts";

/** How surely a file is meant for an exercise. */
const CLAIM = { none: 0, shape: 1, comment: 2, function: 3, file: 4, id: 5 };

interface File {
  readonly source: Source;
  readonly functions: readonly Heading[];
}

const isNamedFor = (path: string, id: string): boolean =>
  path.split("/").some((part) => wordsOf(part.replace(/\.\w+$/, "")) === wordsOf(id));

const isStandard = ({ name }: Heading, { signature, calling }: Request): boolean =>
  [signature.name, snakeCase(signature.name), calling.function].includes(name);

/** A file's own name says more than its folder's. */
function pathAffinity(path: string, request: Request): { shape: number; method: number } {
  const parts = path.split("/").map((part) => affinity(part.replace(/\.\w+$/, ""), request));
  return {
    shape: parts.findLast(({ shape }) => shape !== 0)?.shape ?? 0,
    method: parts.findLast(({ method }) => method !== 0)?.method ?? 0,
  };
}

function takesInput(heading: Heading, request: Request): boolean {
  const { shape } = affinity(heading.name, request);
  const names = plainNames(heading).filter(Boolean);
  return shape > 0 || (shape === 0 && bind([names], request)?.guesses === 0);
}

function claimOf(file: File, request: Request, requests: readonly Request[]): number {
  const { path, text } = file.source;
  if (isNamedFor(path, request.exercise)) return CLAIM.id;
  const named = pathAffinity(path, request);
  const fitting = file.functions.filter((heading) => isStandard(heading, request) || takesInput(heading, request));
  const methods = fitting.map(({ name }) => affinity(name, request).method);
  const hasShape =
    named.shape > 0 ||
    (named.shape === 0 && (fitting.length > 0 || request.habits.hasVariables?.(bareCode(file.source)) === true));
  if (hasShape && named.method > 0) return CLAIM.file;
  if (methods.includes(1)) return CLAIM.function;
  const taken = requests.some(
    (other) => other.signature.name === request.signature.name && isNamedFor(path, other.exercise),
  );
  const foreign = !fitting.some((heading) => isStandard(heading, request)) && methods.includes(-1);
  if (taken || foreign || (named.method < 0 && named.shape >= 0)) return CLAIM.none;
  if (!hasShape && !fitting.some((heading) => isStandard(heading, request))) return CLAIM.none;
  return affinity(text.slice(0, 20_000), request).method > 0 ? CLAIM.comment : CLAIM.shape;
}

/** An untouched starter: the exercise's function is there, and calls, loops and assigns nothing. */
function isIdle({ functions }: File, request: Request): boolean {
  const own = functions.find((heading) => isStandard(heading, request));
  return own !== undefined && !/[(=[]/.test(own.body.split(/\n(?=\S)|\}/)[0] ?? "");
}

/** A starter gives way to any file with work in it, such as the student's answer in another language. */
function claimsOn(request: Request, files: readonly File[], requests: readonly Request[]): number[] {
  const claims = files.map((file) => claimOf(file, request, requests));
  const idle = files.map((file) => isIdle(file, request));
  const hasWork = claims.some((claim, at) => claim > CLAIM.none && !idle[at]);
  return claims.map((claim, at) => (hasWork && idle[at] ? CLAIM.none : claim));
}

function rank(files: readonly File[], claims: readonly number[], request: Request): string[] {
  const best = Math.max(...claims);
  const score = ({ source, functions }: File): number =>
    suitability(source.path, request) + (functions.some((heading) => isStandard(heading, request)) ? 3 : 0);
  return files
    .filter((_, at) => claims[at] === best)
    .sort((one, other) => score(other) - score(one))
    .map(({ source }) => source.path);
}

/** The files with work for a request that are no part of the programs in `graded`. */
export function passedOver(
  { sources }: Submission,
  requests: readonly Request[],
  graded: readonly string[],
): string[][] {
  const used = new Set(sources.flatMap((source) => (graded.includes(source.path) ? withImports(source, sources) : [])));
  const files = sources
    .filter((source) => languageOf(source.path) && !used.has(source))
    .map((source) => ({ source, functions: headings(source) }));
  return requests.map((request) =>
    files
      .filter((file) => claimOf(file, request, requests) > CLAIM.none && !isIdle(file, request))
      .map(({ source }) => source.path),
  );
}

/** For each request, the part of the submission that serves it, or `undefined` when nothing was handed in for it. */
export async function matchFiles(
  submission: Submission,
  requests: readonly Request[],
): Promise<(Submission | undefined)[]> {
  const { sources, unread, candidates } = submission;
  if (submission.files.length === 0) return requests.map(() => undefined);
  if (requests.length === 1 && candidates) return [submission];
  const files = [...sources, ...unread.map(({ path }) => ({ path, text: "" }))]
    .filter(({ path }) => languageOf(path))
    .map((source) => ({ source, functions: headings(source) }));
  const claims = requests.map((request) => claimsOn(request, files, requests));

  /** A file that names no method holds one, so it serves one algorithm: the first that has no file of its own. */
  const spent = new Map<string, string>();
  return requests.map((request, at) => {
    const { signature, algorithm } = request;
    const key = (file: number): string => `${file} ${signature.name}`;
    const open = (claims[at] ?? []).map((claim, file) => {
      const outbid = requests.some(
        (other, place) =>
          other.signature.name === signature.name &&
          other.algorithm !== algorithm &&
          (claims[place]?.[file] ?? 0) > claim,
      );
      const isSpent = (spent.get(key(file)) ?? algorithm) !== algorithm;
      return claim < CLAIM.function && (outbid || isSpent) ? CLAIM.none : claim;
    });
    if (requests.length > 1 && !open.some((claim) => claim > CLAIM.none)) return undefined;
    const paths = rank(files, open, request);
    spent.set(key(files.findIndex(({ source }) => source.path === paths[0])), algorithm);
    return { ...submission, candidates: paths };
  });
}

/** `console`, `prompt` and standard input. */
import { type Bag, isBag } from "./kit.ts";
import { print, show as showWindow } from "./recorder.ts";

/** What top-level code reads while a function is being loaded: small numbers, so that a demonstration ends. */
const DEMO_INPUT = "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n";

let unread = DEMO_INPUT;
let given = false;

export function giveInput(text: string): void {
  unread = text;
  given = true;
}

export const input = {
  /** The arguments on the command line. */
  words: [] as readonly string[],
  given: (): boolean => given,
  line(): string | undefined {
    showWindow();
    const line = unread === "" ? undefined : unread.split("\n", 1)[0];
    unread = unread.slice((line?.length ?? 0) + 1);
    return line;
  },
  rest(): string {
    const rest = unread;
    unread = "";
    return rest;
  },
};

function inspect(value: unknown, depth: number): string {
  if (!isBag(value) || typeof value === "function" || value instanceof Error) return String(value);
  if (depth > 3) return "...";
  if (Symbol.iterator in value)
    return `[ ${Array.from(value as Iterable<unknown>, (item) => inspect(item, depth + 1)).join(", ")} ]`;
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key}: ${inspect(item, depth + 1)}`)
    .join(", ")} }`;
}

/** Close to how Node prints its arguments, on one line. */
export function show(...values: unknown[]): string {
  const [format] = values;
  if (typeof format === "string" && format.includes("%")) {
    values[0] = format.replace(/%[sdifoO]/g, (mark) => (values.length > 1 ? inspect(values.splice(1, 1)[0], 0) : mark));
  }
  return values.map((value) => inspect(value, 0)).join(" ");
}

const log = (...values: unknown[]): void => print(`${show(...values)}\n`);
const ignore = (): void => {};

function table(rows: unknown): void {
  if (!Array.isArray(rows) || !isBag(rows[0])) return void log(rows);
  if (!Array.isArray(rows[0])) log(...Object.keys(rows[0]));
  for (const row of rows) log(...Object.values(row));
}

const console: Bag = { log, info: log, debug: log, dir: log, table };

export const terminalGlobals = {
  console: new Proxy(console, { get: (known, name) => known[name as string] ?? ignore }),
  prompt: (): string | null => input.line() ?? null,
  alert(message: unknown): void {
    showWindow();
    log(message);
  },
};

/** Stand-ins for the parts of Node that students use to read input and test their work. None reaches the machine. */
import { type Bag, borrowKit, type Callable, globals } from "./kit.ts";

const { recorder, extras, input, later, show } = borrowKit();
const ignore = (): void => {};

/** A module whose other members are reported as our limit when they are called. */
function partial(name: string, members: Bag): Bag {
  const unknown = (key: string | symbol): unknown =>
    typeof key === "symbol" || key === "then" ? undefined : () => recorder.lack(`${name}.${key}`);
  const module: Bag = new Proxy(members, {
    get: (_, key) => (key === "__esModule" || key === "default" ? module : (members[key as string] ?? unknown(key))),
  });
  return module;
}

/** Standard input only arrives when the whole program is being run. */
function whenInput(task: () => unknown): void {
  if (input.given()) later(task);
}

function emitter(): { on(event: string, listener: Callable): unknown; emit(event: string, value?: unknown): void } {
  const listeners: [string, Callable][] = [];
  return {
    on(event, listener) {
      listeners.push([event, listener]);
      return this;
    },
    emit(event, value) {
      for (const [name, listener] of listeners) if (name === event) listener(value);
    },
  };
}

function createInterface(): Bag {
  const events = emitter();
  let open = true;
  const close = (): void => {
    if (open) later(() => events.emit("close"));
    open = false;
  };
  const feed = (): void => {
    const line = open ? input.line() : undefined;
    if (line === undefined) return void close();
    events.emit("line", line);
    later(feed);
  };
  const reader: Bag = {
    close,
    prompt: ignore,
    setPrompt: ignore,
    pause: ignore,
    on(event: string, listener: Callable) {
      events.on(event, listener);
      if (event === "line") whenInput(feed);
      return reader;
    },
    question: (_: unknown, answer?: Callable) =>
      new Promise((resolve) =>
        whenInput(() => {
          const line = input.line();
          return line === undefined ? close() : (answer ?? resolve)(line);
        }),
      ),
    async *[Symbol.asyncIterator]() {
      for (let line = input.line(); line !== undefined; line = input.line()) yield line;
    },
  };
  return reader;
}

const stdin: Bag = {
  fd: 0,
  setEncoding: () => stdin,
  resume: () => stdin,
  pause: () => stdin,
  on(event: string, listener: Callable) {
    if (event === "data") whenInput(() => listener(input.rest()));
    if (event === "end") whenInput(() => later(listener));
    return stdin;
  },
};
stdin.once = stdin.on;

const process = {
  get argv(): string[] {
    return ["node", "program", ...input.words];
  },
  env: {},
  platform: "linux",
  stdin,
  stdout: { write: (text: unknown) => recorder.print(String(text)) },
  stderr: { write: ignore },
  on: ignore,
  cwd: () => "/",
  nextTick: later,
  exit() {
    throw recorder.EXIT;
  },
};

function readFileSync(path: unknown): string {
  if (path === 0 || path === "/dev/stdin") return input.rest();
  return recorder.refuse("ungradable", `The program reads the file ${path}, and programs are run without files.`);
}

function ok(value: unknown, message?: unknown): void {
  if (!value) throw Object.assign(new Error(String(message ?? "an assertion failed")), { name: "AssertionError" });
}

const same = (one: unknown, other: unknown): boolean => show(one) === show(other);
const equal = (one: unknown, other: unknown, message?: unknown): void => ok(same(one, other), message);
const differ = (one: unknown, other: unknown, message?: unknown): void => ok(!same(one, other), message);
const assert = Object.assign(ok, { ok, equal, strictEqual: equal, deepEqual: equal, deepStrictEqual: equal });
Object.assign(assert, { notEqual: differ, notStrictEqual: differ, strict: assert, throws: ignore });

const ask = (): string => input.line() ?? "";
const askNumber = (): number => Number(ask());
const readline = partial("readline", { createInterface, promises: { createInterface } });
const tests = Object.assign(() => {}, { test: ignore, it: ignore, describe: ignore });

Object.assign(globals, { process, __dirname: "/", __filename: "/program" });
Object.assign(extras.modules, {
  process,
  assert,
  "assert/strict": assert,
  readline,
  "readline/promises": readline,
  fs: partial("fs", { readFileSync, writeFileSync: ignore, existsSync: () => false }),
  util: partial("util", { format: show, inspect: show }),
  os: partial("os", { EOL: "\n" }),
  url: partial("url", { fileURLToPath: String, pathToFileURL: (path: unknown) => ({ href: `file://${path}` }) }),
  path: partial("path", { join: (...parts: unknown[]) => parts.join("/"), dirname: () => "/", resolve: String }),
  test: tests,
  vitest: tests,
  "prompt-sync": () => ask,
  "readline-sync": partial("readline-sync", { question: ask, questionInt: askNumber, questionFloat: askNumber }),
});

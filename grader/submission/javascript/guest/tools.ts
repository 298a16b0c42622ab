/** The drawing functions that the grader provides, and how they take the place of a student's own. */
import { type Bag, type Callable, type Extras, globals, isBag } from "./kit.ts";
import { colourAt, note, picture, pixel, shape } from "./recorder.ts";

/** Corners may come as numbers or as points. */
function flatten(args: readonly unknown[], count: number): unknown[] {
  const flat = isBag(args[0]) ? args.flatMap((arg) => (isBag(arg) ? [arg.x ?? arg[0], arg.y ?? arg[1]] : arg)) : args;
  return Array.from({ length: count }, (_, at) => flat[at]);
}

let replaced = false;
export const replacedAny = (): boolean => replaced;

let colours: Extras["colours"];

/** From now on, colours are given and taken in a library's form instead of as numbers. */
export function useColours(library: Extras["colours"]): void {
  colours = library;
}

function getPixel(x: unknown, y: unknown): unknown {
  return colours ? colours.values[colourAt(x, y)] : colourAt(x, y);
}

function setPixel(x: unknown, y: unknown, colour?: unknown): void {
  if (typeof x === "object" && x) setPixel(...(flatten([x], 2) as [unknown, unknown]), y);
  else
    pixel(
      x,
      y,
      typeof colour === "number" ? colour : picture() ? (colours?.labelOf(colour) ?? Number.NaN) : 0,
      "setPixel",
    );
}

export const tools: Record<string, Callable> = {
  setPixel,
  set_pixel: setPixel,
  getPixel,
  get_pixel: getPixel,
  line: (...args) => shape("line", "path", flatten(args, 4)),
  triangle: (...args) => shape("triangle", "polygon", flatten(args, 6)),
};

export function parameterNames(code: Callable): string[] {
  const text = String(code).replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const list = /^[^(=]*\(((?:[^()]|\([^()]*\))*)\)/.exec(text)?.[1] ?? "";
  return list.split(",").map((parameter) => /^\s*([\w$]*)/.exec(parameter)?.[1] ?? "");
}

/** The tool that a parameter of this name asks for. */
export function toolNamed(name: string): Callable | undefined {
  if (/^(?:(?:set|put|plot|draw|paint|on)_?(?:pixel|point)|plot|emit|draw|visit|callback|cb|fn)$/i.test(name))
    return setPixel;
  if (/^(?:get|read)_?pixel$/i.test(name)) return getPixel;
  return /^(?:line|triangle)$/.test(name) ? tools[name] : undefined;
}

/**
 * A student's own `setPixel` writes to a grid or canvas of their choosing, so ours takes its place. One that does more
 * than plot its (x, y), such as mirror it or add a centre, is part of the algorithm and is left alone.
 */
function standIn(own: Callable, tool: Callable): Callable | undefined {
  const names = parameterNames(own);
  const at = names.findIndex((name, index) => /^_?p?x$/i.test(name) && /^_?p?y$/i.test(names[index + 1] ?? ""));
  const text = String(own);
  const otherPlace = names.some((name) => /^(?:[xy]_?(?:c|\d|cent\w+)|(?:c|cent\w+|o)_?[xy])$/i.test(name));
  if (at < 0 || otherPlace || /[^\w$]-\s*x\b|\b(?:steep|swap)/i.test(text)) return undefined;
  const cut = /Math\.(floor|trunc|ceil)\(\s*x\s*\)/.exec(text)?.[1] as "floor" | "trunc" | "ceil" | undefined;
  if (cut) return (...args) => tool(Math[cut](Number(args[at])), Math[cut](Number(args[at + 1])), args[at + 2]);
  return at === 0 ? tool : (...args) => tool(args[at], args[at + 1], args[at + 2]);
}

/** Replaces the tools that a file defines, both in its scope and among its exports. */
export function replaceOwnTools(reach: Callable, exports: unknown, draws: string): void {
  const others = { paint: ["getPixel", "get_pixel"], lines: ["line"], triangles: ["triangle"] }[draws] ?? [];
  for (const name of ["setPixel", "set_pixel", ...others]) {
    const tool = tools[name] as Callable;
    const replace = (own: unknown, assign: (ours: Callable) => unknown): void => {
      if (typeof own !== "function" || own === tool || (!/pixel/i.test(name) && own === globals[name])) return;
      const corners = name === "line" ? 4 : 6;
      const ours = /pixel/i.test(name) ? standIn(own as Callable, tool) : own.length === corners ? tool : undefined;
      if (!ours) return;
      assign(ours);
      replaced = true;
      note(`The grader's ${name} was used in place of the program's own.`);
    };
    const places: (() => void)[] = [
      () => replace(reach(name), reach(`(__tool)=>{${name}=__tool}`) as Callable),
      () => replace((exports as Bag)[name], (ours) => Reflect.set(exports as Bag, name, ours)),
    ];
    for (const attempt of places) {
      try {
        attempt();
      } catch {
        // The name is a constant, or the top-level code stopped before it had a value.
      }
    }
  }
}

/** The drawing functions that the grader provides, and how they take the place of a student's own. */
import { plainPlotterX } from "../../plotter.ts";
import { type Bag, type Callable, type Extras, globals, isBag, type Setup } from "./kit.ts";
import { colourAt, note, picture, pixel, quickened, shape } from "./recorder.ts";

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

const setPixel: Callable = quickened((x, y, colour) => {
  if (typeof x === "object" && x) setPixel(...(flatten([x], 2) as [unknown, unknown]), y);
  else
    pixel(
      x,
      y,
      typeof colour === "number" ? colour : picture() ? (colours?.labelOf(colour) ?? Number.NaN) : 0,
      "setPixel",
    );
});

/** `setPixel` for a figure that is made of `shades`. */
const shadePixel: Callable = (x, y, intensity = 1) => pixel(x, y, Number(intensity), "setPixel");

export const tools: Record<string, Callable> = {
  setPixel,
  set_pixel: setPixel,
  getPixel,
  get_pixel: getPixel,
  line: (...args) => shape("line", "path", flatten(args, 4)),
  triangle: (...args) => shape("triangle", "polygon", flatten(args, 6)),
};

/** From now on, the third argument of `setPixel` is an intensity. */
export function useShades(): void {
  for (const name of ["setPixel", "set_pixel"]) globals[name] = tools[name] = shadePixel;
  ours.add(shadePixel);
}

export function parameterNames(code: Callable): string[] {
  const text = String(code).replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const list = /^[^(=]*\(((?:[^()]|\([^()]*\))*)\)/.exec(text)?.[1] ?? "";
  return list.split(",").map((parameter) => /^\s*([\w$]*)/.exec(parameter)?.[1] ?? "");
}

/** The tool that a parameter of this name asks for. */
export function toolNamed(name: string): Callable | undefined {
  if (/^(?:(?:set|put|plot|draw|paint|on)_?(?:pixel|point)|plot|emit|draw|visit|callback|cb|fn)$/i.test(name))
    return tools.setPixel;
  if (/^(?:get|read)_?pixel$/i.test(name)) return getPixel;
  return /^(?:line|triangle)$/.test(name) ? tools[name] : undefined;
}

function standIn(own: Callable, tool: Callable, draws: string): Callable | undefined {
  const names = parameterNames(own);
  const body = String(own).replace(/^[^)]*\)|\/\/.*/g, "");
  const at = plainPlotterX(names, body);
  const needsThird = tool !== getPixel && (draws === "paint" || draws === "shades");
  if (at < 0 || (needsThird && names.length < at + 3)) return undefined;
  const named = /Math\.(floor|trunc|ceil)\(\s*x\s*\)/.exec(body)?.[1] as "floor" | "trunc" | "ceil" | undefined;
  const cut = named ?? (/~~x\b|\bx\s*(?:\||>>)\s*0|parseInt\(x\b/.test(body) ? "trunc" : undefined);
  const keep = (value: unknown): unknown => (cut ? Math[cut](Number(value)) : value);
  const colour = (args: unknown[]): unknown => (names[at + 2] === "r" ? args.slice(at + 2) : args[at + 2]);
  return (...args) => tool(keep(args[at]), keep(args[at + 1]), colour(args));
}

function oursFor(name: string, own: Callable, draws: string): Callable | undefined {
  if (name === "line" || name === "triangle") {
    const plain = draws === `${name}s` && own !== globals[name] && own.length === (name === "line" ? 4 : 6);
    return plain ? tools[name] : undefined;
  }
  const reads = /^get/i.test(name);
  return reads && draws !== "paint" ? undefined : standIn(own, reads ? getPixel : (tools.setPixel as Callable), draws);
}

const ours = new Set<unknown>(Object.values(tools));

/** Replaces the tools that a file defines, both in its scope and among its exports. */
export function replaceOwnTools(reach: Callable, exports: unknown, { plotters, draws }: Setup): void {
  for (const name of plotters) {
    const replace = (own: unknown, assign: (tool: Callable) => unknown): void => {
      const tool = typeof own === "function" && !ours.has(own) && oursFor(name, own as Callable, draws);
      if (!tool) return;
      assign(tool);
      ours.add(tool);
      replaced = true;
      note(`The grader recorded the calls of the program's own ${name}, in place of running it.`);
    };
    const places: (() => void)[] = [
      () => replace(reach(name), (tool) => (reach(`(__tool)=>{${name}=__tool}`) as Callable)(tool)),
      () => replace((exports as Bag)[name], (tool) => Reflect.set(exports as Bag, name, tool)),
    ];
    for (const attempt of places) {
      try {
        attempt();
      } catch {
        // The file has no such name, or its top-level code stopped before the name had a value.
      }
    }
  }
}

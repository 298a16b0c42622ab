/** Finds the student's function and gives it its arguments. */
import type { Argument, FunctionEntry } from "../../language.ts";
import { type Bag, type Callable, type Extras, isBag } from "./kit.ts";
import type { Modules } from "./modules.ts";
import { parameterNames, toolNamed, tools } from "./tools.ts";

type Surface = (name: string) => unknown;

/** What a constructor or function is told that the width and height are. A canvas has the same. */
const SIZE = 500;

/** For a colour parameter. It shows on black and on white. */
const COLOUR = "crimson";

const isCallable = (value: unknown): value is Callable => typeof value === "function";

function findMethod(owner: unknown, name: string, surface: Surface): [Callable, () => unknown] | undefined {
  if (!isBag(owner)) return undefined;
  const own = owner[name];
  if (isCallable(own)) return [own, () => owner];
  if (!isCallable(owner)) return undefined;
  const values = parameterNames(String(owner).replace(/^[\s\S]*?\bconstructor\b/, "") as unknown as Callable);
  const give = (parameter: string): unknown =>
    toolNamed(parameter) ??
    (/ctx|context|canvas|screen|surface/i.test(parameter)
      ? surface(parameter)
      : /^[wh](?:idth|eight)?$/.test(parameter)
        ? SIZE
        : undefined);
  const make = (): Bag => Reflect.construct(owner, values.map(give));
  const method = (owner.prototype as Bag | undefined)?.[name] ?? make()[name];
  if (!isCallable(method)) return undefined;
  const instance = make();
  return [isCallable(instance[name]) ? instance[name] : method, () => instance];
}

function findFunction(entry: FunctionEntry, modules: Modules, surface: Surface): [Callable, () => unknown] | undefined {
  const { name, owner } = entry;
  const exports = modules.main?.exports as Bag | undefined;
  const fallback = exports?.default ?? exports;
  if (owner) {
    const holders = [modules.lookUp(owner), exports?.[owner], fallback];
    for (const holder of holders) {
      const found = findMethod(holder, name, surface);
      if (found) return found;
    }
  }
  const declared = modules.lookUp(name);
  const code = [declared === tools[name] ? undefined : declared, exports?.[name], modules.main?.nested].find(
    isCallable,
  );
  if (code) return [code, () => exports];
  if (isCallable(fallback) && !/^class\b/.test(String(fallback))) return [fallback, () => undefined];
  return findMethod(fallback, name, surface);
}

export interface Prepared {
  /** Lists that are made for it to fill are added to `lists`. */
  call(args: readonly number[], lists: unknown[]): unknown;
  self(): unknown;
}

/** Gives nothing where the function cannot be found. */
export function prepare(entry: FunctionEntry, modules: Modules, extras: Extras): Prepared | undefined {
  const surface: Surface = (name) => {
    const made = extras.surface?.(name) ?? {};
    return Array.isArray(made) ? made : Object.assign(made, { setPixel: tools.setPixel, getPixel: tools.getPixel });
  };
  const found = findFunction(entry, modules, surface);
  if (!found) return undefined;
  const [code, self] = found;
  const names = parameterNames(code);
  const maker =
    (value: Argument | undefined, name: string) =>
    (args: readonly number[], lists: unknown[]): unknown => {
      if (value?.kind === "input") return args[value.index];
      if (value?.kind === "point")
        return Object.assign([args[value.x], args[value.y]], { x: args[value.x], y: args[value.y] });
      const tool = toolNamed(name);
      if (tool || !value) return tool;
      if (/^(?:width|height)$/.test(name) && extras.surface) return SIZE;
      if (value.kind === "list") return lists[lists.push([]) - 1];
      if (value.kind === "literal") return modules.main?.reach(`(${value.text})`);
      return value.kind === "colour" ? COLOUR : surface(name);
    };
  const count = Math.max(entry.parameters.length, names.findLastIndex(toolNamed) + 1);
  const makers = Array.from({ length: count }, (_, at) => maker(entry.parameters[at]?.value, names[at] ?? ""));
  const plain =
    count === entry.parameters.length &&
    entry.parameters.every(({ value }, at) => value.kind === "input" && value.index === at);
  return {
    self,
    call: (args, lists) =>
      Reflect.apply(code, self(), plain && args.length === count ? args : makers.map((make) => make(args, lists))),
  };
}

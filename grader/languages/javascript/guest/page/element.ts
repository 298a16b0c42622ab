/** An element of the page. Without the page, any of them may be a canvas. */
import { type Bag, borrowKit, type Callable, isBag } from "../kit.ts";
import { makeContext, surfaces } from "./context.ts";
import { Pen } from "./pen.ts";
import type { Surface } from "./surface.ts";

const { recorder } = borrowKit();

/**
 * Takes any call and has any member, for the parts of a page that have nothing to do with drawing. A canvas that is
 * handed to one, as to `appendChild`, is now on the page.
 */
export const inert: Callable = new Proxy(() => {}, {
  get: (_, key) =>
    key === Symbol.toPrimitive ? () => "" : typeof key === "symbol" || key === "then" ? undefined : inert,
  set: () => true,
  apply(_, __, [child]) {
    const surface = surfaces.get(child);
    if (!surface) return inert;
    surface.isOnPage = true;
    return child;
  },
});

export function makeElement(surface: Surface, onContext: (element: Bag) => void, pen = new Pen(surface)): Bag {
  let context: Bag | undefined;
  /** Setting either side clears a canvas and its state, even if the size stays the same. */
  const resize = (width: unknown, height: unknown): void => {
    surface.resize(Number(width), Number(height));
    (context?.reset as Callable | undefined)?.();
  };
  const members: Bag = {
    get width() {
      return surface.width;
    },
    set width(value) {
      resize(value, surface.height);
    },
    get height() {
      return surface.height;
    },
    set height(value) {
      resize(surface.width, value);
    },
    setAttribute(name: string, value: unknown) {
      if (name === "width" || name === "height") members[name] = Number.parseInt(String(value), 10);
    },
    value: "1",
    checked: false,
    firstChild: null,
    lastChild: null,
    children: [],
    rows: [],
    style: surface.style,
    clientWidth: surface.width,
    clientHeight: surface.height,
    offsetWidth: surface.width,
    offsetHeight: surface.height,
    hasChildNodes: () => false,
    getBoundingClientRect: () => ({ left: 0, top: 0, x: 0, y: 0, width: surface.width, height: surface.height }),
    transferToImageBitmap: () => recorder.lack("ImageBitmap"),
    getContext(kind: string, options?: unknown) {
      if (kind !== "2d") recorder.lack(`a ${kind} canvas`);
      if (!context && isBag(options) && options.alpha === false) surface.clear(0);
      context ??= makeContext(element, pen);
      onContext(element);
      return context;
    },
  };
  const element: Bag = new Proxy(members, { get: (_, key) => Reflect.get(key in members ? members : inert, key) });
  surfaces.set(element, surface);
  return element;
}

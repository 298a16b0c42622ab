/** Enough of a web page for a script to find its canvas. No event but loading ever comes. */
import { makeContext } from "./canvas.ts";
import { labelOf, screenValues } from "./colours.ts";
import { canvasSize } from "./image.ts";
import { type Bag, borrowKit, type Callable, globals } from "./kit.ts";
import type { Size } from "./pen.ts";

const { recorder, extras } = borrowKit();
const SIZE = 500;

let onLoad: Callable[] = [];
const elements = new Map<unknown, Bag>();

/** Takes any call and has any member, for the parts of a page that have nothing to do with drawing. */
const inert: Callable = new Proxy(() => {}, {
  get: (_, key) =>
    key === Symbol.toPrimitive ? () => "" : typeof key === "symbol" || key === "then" ? undefined : inert,
  set: () => true,
  apply: () => inert,
});

function addEventListener(event: string, listener: Callable): void {
  if (event === "load" || event === "DOMContentLoaded") onLoad.push(listener);
}

/** Without the page, any element may be the canvas. */
function makeElement(): Bag {
  const size = canvasSize(SIZE, SIZE);
  let context: Bag | undefined;
  const members = Object.assign(size, {
    value: "1",
    checked: false,
    firstChild: null,
    lastChild: null,
    children: [],
    rows: [],
    style: {},
    clientWidth: SIZE,
    clientHeight: SIZE,
    offsetWidth: SIZE,
    offsetHeight: SIZE,
    hasChildNodes: () => false,
    getBoundingClientRect: () => ({ left: 0, top: 0, x: 0, y: 0, width: size.width, height: size.height }),
    getContext(kind: string) {
      if (kind !== "2d") recorder.lack(`a ${kind} canvas`);
      context ??= makeContext(element as Bag & Size);
      return context;
    },
  });
  const element: Bag = new Proxy(members, { get: (_, key) => Reflect.get(key in members ? members : inert, key) });
  return element;
}

function find(name: unknown): Bag {
  const key = String(name).replace(/^#/, "");
  const element = elements.get(key) ?? makeElement();
  elements.set(key, element);
  return element;
}

const context = (): Bag => (find("canvas").getContext as (kind: string) => Bag)("2d");
const findAll = (name: unknown): Bag[] => [find(name)];

Object.assign(globals, {
  window: globals,
  self: globals,
  innerWidth: SIZE,
  innerHeight: SIZE,
  outerWidth: SIZE,
  outerHeight: SIZE,
  screen: { width: SIZE, height: SIZE, availWidth: SIZE, availHeight: SIZE },
  devicePixelRatio: 1,
  navigator: inert,
  location: inert,
  localStorage: inert,
  confirm: () => false,
  Image: new Proxy(Object, { construct: makeElement }),
  Path2D: new Proxy(Object, { construct: () => recorder.lack("Path2D") }),
  addEventListener,
  ImageData: new Proxy(Object, {
    construct: (_, size) => (context().createImageData as Callable)(...size.slice(-2)) as Bag,
  }),
  document: Object.assign(makeElement(), {
    readyState: "complete",
    addEventListener,
    getElementById: find,
    querySelector: find,
    createElement: makeElement,
    querySelectorAll: findAll,
    getElementsByTagName: findAll,
    getElementsByClassName: findAll,
    write: (text: unknown) => recorder.print(String(text).replace(/<br\s*\/?>/gi, "\n")),
  }),
});

extras.surface = (name) => {
  if (/canvas$/i.test(name)) return find("canvas");
  const { width, height } = find("canvas");
  const { data } = (context().createImageData as Callable)(width, height) as Bag;
  // Any other name gets one object that serves as a canvas, its context or an ImageData.
  return /^(?:data|pixels)$/.test(name) ? data : Object.assign(context(), { width, height, data, getContext: context });
};
extras.colours = { values: screenValues, labelOf };
extras.onLoad.push(() => {
  const listeners = [...onLoad, globals.onload];
  onLoad = [];
  for (const listener of listeners) if (typeof listener === "function") listener(inert);
});

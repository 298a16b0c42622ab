/** Habit: axes, borders and grids drawn with the library's lines and boxes. They are the same for every input. */
import type { LibraryShape, Recording } from "../../languages/recording.ts";

/** Shapes of one kind in one place have the same key. */
export function shapeKey({ kind, points }: LibraryShape): string {
  return `${kind} ${points}`;
}

/** The keys of the shapes that are in every one of the recordings. */
export function findSceneryKeys(recordings: readonly Recording[]): Set<string> {
  const [first = [], ...others] = recordings.map(({ shapes }) => new Set(shapes.map(shapeKey)));
  return new Set([...first].filter((key) => others.every((keys) => keys.has(key))));
}

/** The shapes that depend on the input. */
export function movingShapes({ shapes }: Recording, sceneryKeys: ReadonlySet<string>): LibraryShape[] {
  return shapes.filter((shape) => !sceneryKeys.has(shapeKey(shape)));
}

/** Takes out one shape for each of the keys, so a stroke of the figure that falls on the scenery stays. */
export function withoutOneOfEach(shapes: readonly LibraryShape[], keys: readonly string[]): LibraryShape[] {
  const awaited = [...keys];
  const kept: LibraryShape[] = [];
  for (const shape of shapes) {
    const at = awaited.length > 0 ? awaited.indexOf(shapeKey(shape)) : -1;
    if (at >= 0) awaited.splice(at, 1);
    else kept.push(shape);
  }
  return kept;
}

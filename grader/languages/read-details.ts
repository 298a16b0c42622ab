/** Reads the optional parts of a recording from a harness's reply, which is not trusted. A malformed one is left out. */
import type { LibraryShape, Matrix, View } from "./recording.ts";

type Fields = Readonly<Record<string, unknown>>;

function wholeNumbers<Key extends string>(given: Fields, keys: readonly Key[]): Partial<Record<Key, number>> {
  const found: Partial<Record<Key, number>> = {};
  for (const key of keys) if (Number.isInteger(given[key])) found[key] = given[key] as number;
  return found;
}

function isMatrix(value: unknown): value is Matrix {
  return Array.isArray(value) && value.length === 6 && value.every(Number.isFinite);
}

export function shapeDetails(given: Fields): Partial<LibraryShape> {
  return { ...wholeNumbers(given, ["after", "colour", "surface"]), ...(given.filled === true && { filled: true }) };
}

export function viewDetails(given: Fields): Partial<View> {
  const { placement, array } = given;
  return {
    ...wholeNumbers(given, ["background"]),
    ...(isMatrix(placement) && { placement }),
    ...((array === "ordered" || array === "unordered") && { array }),
  };
}

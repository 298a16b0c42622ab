/** Habit: keeping a window as four numbers in a list. Where that is unpacked, the names show their order. */
import { variableWritesIn } from "../../entry/program/variable-writes.ts";
import type { Routine } from "../../syntax/routine.ts";
import type { SceneRequest } from "../way.ts";
import { parameterNamed } from "./slots.ts";

/** The `parameters` in the order in which they are unpacked, as in `xmin, xmax, ymin, ymax = window`. */
export function orderUnpacked(
  parameters: readonly string[],
  routines: readonly Routine[],
  request: SceneRequest,
): string[] | undefined {
  const shares = variableWritesIn(routines).filter(({ share }) => share !== undefined);
  const orders = [...new Set(shares.map(({ value }) => value))].map((list) =>
    shares.filter(({ value }) => value === list).map(({ name }) => parameterNamed(name, request) ?? ""),
  );
  return orders.find(
    (order) => order.length === parameters.length && parameters.every((parameter) => order.includes(parameter)),
  );
}

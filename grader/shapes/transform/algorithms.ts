import type { Limit, Settings } from "../../model/settings.ts";
import { sidesOf } from "../../model/stage.ts";
import { pixelOf } from "../geometry/points.ts";
import { closed } from "../polygon/outline.ts";
import { cutToWhole } from "../polygon/variations.ts";
import type { Algorithm } from "../shape.ts";
import { expectImage, SHORT_PI } from "./expectation.ts";
import { limited } from "./limits.ts";
import { mistakesOfTransform, readingsOf } from "./mistakes.ts";
import { pivoted } from "./pivot.ts";
import { reflection } from "./reflect.ts";
import { rotation } from "./rotate.ts";
import { scaling } from "./scale.ts";
import { shapeOf } from "./shape.ts";
import { shearing } from "./shear.ts";
import { matrixTable } from "./table.ts";
import type { Placed, Transform } from "./transform.ts";
import { translation } from "./translate.ts";
import { viewing } from "./viewport.ts";

function conventionsOf({ id, isTrigonometric, flip }: Transform, { tolerance }: Settings): string[] {
  const rounding = tolerance >= 1 ? ", so it may be rounded or cut to whole numbers" : "";
  // 1.4 stands for the root of 2 in `reachFor`.
  const reach = isTrigonometric ? Number((1.4 * tolerance).toFixed(4)) : tolerance;
  const centre = id === rotation.id ? "pivot" : "mirror";
  const slack = ` It may be further out by ${SHORT_PI} of the farthest corner's distance from the ${centre}, so 3.14 is near enough to pi.`;
  return [
    `Each corner must be within ${reach} of its true place in x and in y${rounding}.${isTrigonometric ? slack : ""}`,
    "You may draw the original figure too.",
    ...(flip
      ? ["With a library whose y axis points down, the turn may go either way, if it always goes the same way."]
      : []),
  ];
}

/** `make` gives the transform that some settings ask for. */
function algorithmFor(make: (settings: Partial<Settings>) => Transform): Algorithm<Placed> {
  const made = new Map<string, Algorithm<Placed>>();

  function under({ pivot, mirror, along, limits = [] }: Partial<Settings>): Algorithm<Placed> {
    const key = [pivot, mirror, along, ...limits].join();
    const narrow = (transform: Transform, limit: Limit): Transform => limited(transform, limit) ?? transform;
    if (!made.has(key)) made.set(key, build(limits.reduce(narrow, make({ pivot, mirror, along }))));
    return made.get(key) as Algorithm<Placed>;
  }

  const build = (transform: Transform): Algorithm<Placed> => ({
    id: transform.id,
    title: transform.title,
    topic: "Transforms",
    shape: shapeOf(transform),
    matches: ["shape"],
    tolerance: transform.tolerance,
    options: Object.keys(transform.usual ?? {}) as Algorithm["options"],
    usual: transform.usual,
    under,
    edgeCases: [],
    properties: () => ({
      lengths: "The sides have the right lengths",
      ...(transform.movesWithInput && { translation: "Moving all of the input moves the answer" }),
    }),
    conventions: (settings) => conventionsOf(transform, settings),
    mistakes: mistakesOfTransform(transform),
    otherReadings: readingsOf(transform),
    variations: [cutToWhole],
    tables: { steps: matrixTable(transform) },
    figure(input) {
      const steps = [...transform.reference(input)];
      const paths = [closed(input.points), ...(transform.given?.paths(input) ?? [])];
      return {
        expected: [],
        steps,
        strokes: sidesOf(steps.map(pixelOf)),
        given: { name: transform.given?.name ?? "original figure", paths },
      };
    },
    expect: (input, settings) => expectImage(transform, input, settings),
  });
  return under({});
}

export const TRANSFORMS: readonly Algorithm[] = [
  algorithmFor(() => translation),
  algorithmFor(({ pivot = "given" }) => pivoted(pivot, rotation)),
  algorithmFor(({ pivot = "given" }) => pivoted(pivot, scaling)),
  algorithmFor(({ mirror = "x-axis" }) => reflection(mirror)),
  algorithmFor(({ along = "x" }) => shearing(along)),
  algorithmFor(() => viewing),
];

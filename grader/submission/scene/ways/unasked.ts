/** How a whole program gets the parts of the input that it does not ask for: in its constants, or by clicks. */
import { Ungradable } from "../../../model/errors.ts";
import { spell } from "../../../model/signature.ts";
import { placeOfVertex } from "../../../model/stage.ts";
import { listOf } from "../../../text/words.ts";
import type { ParsedProgram } from "../../entry/parsed-program.ts";
import { HEARS_CLICKS } from "../../entry/program/clicks.ts";
import { placeOfParameter, type SceneRequest } from "../way.ts";
import type { Clicks } from "./clicked.ts";
import { type Constants, constantsFor } from "./constants.ts";
import { numbersAskedFor } from "./slots.ts";

export interface Unasked {
  readonly constants?: Constants;
  readonly clicks?: Clicks;
  readonly hasOwnWindow?: boolean;
  readonly guess?: string;
}

/** As many as an exercise's figure may have. A call's clicks stop with its corners. */
const MOST_CLICKED = 12;

const CLICKED_WINDOW = "Nothing shows that the program takes its window from the clicks that it was given.";

/** Some of the input can be neither typed, written in nor clicked. */
export class NoWayToGive extends Ungradable {}

function noWayFor(lacking: readonly string[], { file }: ParsedProgram, { signature }: SceneRequest): Ungradable {
  const advice = lacking.includes("px")
    ? " If the course works about another pivot, say so with the exercise's pivot key."
    : "";
  return new NoWayToGive(
    `No way was found to give the program ${listOf(lacking)}. Write the algorithm as a function ${spell(signature)}.${advice}`,
    { file },
  );
}

/** Nothing, for a program that does not listen to the mouse. */
export function clicksOnCorners({ sources }: ParsedProgram, { stage, signature }: SceneRequest): Clicks | undefined {
  if (!sources.some(({ text }) => HEARS_CLICKS.test(text))) return undefined;
  return Array.from({ length: stage.vertices ?? MOST_CLICKED }, (_, at) => ({
    x: placeOfVertex(signature, at),
    y: placeOfVertex(signature, at) + 1,
  }));
}

/** The window is clicked at the ends of either diagonal, before the figure or else after a line. */
function withWindowClicked(corners: Clicks, request: SceneRequest): Unasked[] {
  const [xMin = 0, yMin = 0, xMax = 0, yMax = 0] = numbersAskedFor(request).map((name) =>
    placeOfParameter(request, name),
  );
  const diagonals = [
    [
      { x: xMin, y: yMin },
      { x: xMax, y: yMax },
    ],
    [
      { x: xMin, y: yMax },
      { x: xMax, y: yMin },
    ],
  ];
  return [
    ...diagonals.map((window) => [...window, ...corners]),
    ...(request.stage.vertices ? diagonals.map((window) => [...corners, ...window]) : []),
  ].map((clicks) => ({ clicks, guess: CLICKED_WINDOW }));
}

/** The likeliest first. `numbers` are the parameters that are still to be given. Throws `Ungradable` if there is no way. */
export function waysToGive(
  numbers: readonly string[],
  needsFigure: boolean,
  program: ParsedProgram,
  request: SceneRequest,
): Unasked[] {
  const { stage, calling } = request;
  const clicks = needsFigure ? clicksOnCorners(program, request) : undefined;
  const needsWindow = !!stage.window && numbers.length === numbersAskedFor(request).length;
  const figures: Unasked[] = [{}, ...(clicks ? [{ clicks }] : [])];
  const windows: Unasked[] = [{}, ...(needsWindow ? [{ hasOwnWindow: true }] : [])];

  let firstLacking: readonly string[] | undefined;
  const ways = figures.flatMap((figure) =>
    windows.flatMap((window): Unasked[] => {
      const [wanted, withFigure] = [window.hasOwnWindow ? [] : numbers, needsFigure && !figure.clicks];
      if (wanted.length === 0 && !withFigure) return [{ ...figure, ...window }];
      const { choices, lacking } =
        calling.constants === false
          ? { choices: [], lacking: [...(withFigure ? ["the figure"] : []), ...wanted] }
          : constantsFor(wanted, withFigure, program.routines, request);
      firstLacking ??= lacking;
      return choices.map((constants) => ({ ...figure, ...window, constants }));
    }),
  );
  if (ways.length === 0) throw noWayFor(firstLacking ?? [], program, request);
  const hasWrittenWindow = ways.some(({ constants, hasOwnWindow }) => constants && !hasOwnWindow);
  return [
    ...ways.sort((a, b) => Number(!!a.constants?.doubt) - Number(!!b.constants?.doubt)),
    ...(clicks && needsWindow && !hasWrittenWindow ? withWindowClicked(clicks, request) : []),
  ];
}

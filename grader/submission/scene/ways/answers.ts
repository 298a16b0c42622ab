/** Answers a program's questions one by one, from the names that it reads into and the prompts that it prints. */
import { Ungradable } from "../../../model/errors.ts";
import { type Args, matchesAny } from "../../../model/habits.ts";
import { placeOfVertex, type Question } from "../../../model/stage.ts";
import { wordsOf } from "../../entry/names/words.ts";
import { parameterValue, type SceneRequest } from "../way.ts";
import type { Ask } from "./asks.ts";
import { Chooser } from "./chooser.ts";
import type { Option } from "./menus.ts";
import {
  type Axis,
  axisOf,
  CELL,
  COUNT_PROMPT,
  isAboutPivot,
  isCountName,
  isNameFor,
  neutralForName,
  neutralForWords,
  numbersAskedFor,
  parameterNamed,
} from "./slots.ts";

/** What to type for one value of a call. `aside` is harmless to the exercise's operation, and not a part of it. */
export interface Answer {
  readonly text: (args: Args) => string | number;
  readonly isAside?: boolean;
}

const always = (text: string | number, isAside: boolean = false): Answer => ({ text: () => text, isAside });

/** Questions that are about none of the input, with harmless answers. */
const STOCK: readonly (readonly [RegExp, string])[] = [
  [/press (enter|any)|hit enter/, ""],
  [/again|continue|another|\bmore\b|repeat/, "n"],
  [/colou?r/, "4"],
  [/(number|no) of (lines|polygons|curves|segments|transformations)|how many (lines|polygons|curves)|thick/, "1"],
  [/(screen|canvas|image) (size|width|height)/, "600"],
];

const WINDOW_AS_POLYGON = /window|clipp(er|ing) (poly|area|region)|of (the )?clip(per)?$/;
/** A figure that is given by these has no list of corners to be typed. */
const MEASURES = /radius|\b(width|height|length|breadth|side)\b|radian/;

const EXTENT = /\b(width|height|length|breadth)\b|^[wh] /;

const MOST_CORNERS = 8;
/** A circle of this size is read as a point. */
const MARKER_RADIUS = 5;

/** The axis of one of the exercise's parameters, such as y for `yvMax` and for `ty`. */
function axisOfParameter(name: string): Axis | undefined {
  return name.length > 1 ? axisOf(name) : undefined;
}

/** The one axis that a prompt speaks of. */
function axisAskedFor(line: string): Axis | undefined {
  const [isAcross, isUp] = [/\b(x|horizontal)\b/.test(line), /\b(y|vertical)\b/.test(line)];
  if (isAcross) return /\bx\b.*\by\b/.test(line) ? undefined : 0;
  return isUp ? 1 : undefined;
}

/** The state of one conversation with a program. */
export class Answerer {
  /** The exercise's numbers that have been given. */
  readonly given = new Set<string>();
  /** It asked how many corners there are. */
  isCounted = false;
  isOrderGuessed = false;
  /** It asked for the corners of its window, which it may want either way round. */
  hasWindowAsPolygon = false;
  /** It asked for a width and a height. */
  hasExtents = false;
  /** The parameters that are still to be typed for those. */
  private windowCorners: string[] = [];
  /** How many x and how many y of the figure have been given. */
  private readonly coordinates: [number, number] = [0, 0];
  /** The words of the last prompt that said what it is about. "x:" says nothing. */
  private topic = "";
  /** How many cells of a matrix of corners have been given. */
  private cells = 0;
  private readonly figureNames: string[] = [];
  private readonly chooser: Chooser;

  constructor(
    private readonly request: SceneRequest,
    private readonly vertices: number,
    private readonly asks: readonly Ask[],
  ) {
    this.chooser = new Chooser(request);
  }

  get corners(): number {
    return Math.min(...this.coordinates);
  }

  /** The figure has been given some other way, so nothing that is asked for is one of its corners. */
  takeFigureAsGiven(): void {
    this.coordinates.fill(this.vertices);
    this.isCounted = true;
  }

  /** An answer for each name, or nothing if the program has come round to a question that it has had its answer to. */
  answer(id: number, names: readonly string[], prompt: string, printed: string): Answer[] | undefined {
    const lines = prompt.split("\n").map(wordsOf).filter(Boolean);
    const line = lines.at(-1) ?? "";
    // A title, or a line that reports some numbers, asks for nothing.
    const asking = lines.filter((words) => words === line || !/\d\d|algorithm|program/.test(words));
    const telling = asking.findLast(
      (words) => words.replace(/\b(enter|the|value|of|for|and|co ?ordinates?|\w|\d+)\b/g, "").trim() !== "",
    );
    if (telling !== undefined) this.topic = telling;
    const [only = ""] = names;
    const isNamed = parameterNamed(only, this.request) !== undefined || /^[xy]\d?\b/i.test(only);
    const isStock = STOCK.some(([words]) => words.test(line));
    const menu = names.length === 1 && !isNamed && this.chooser.menuIn({ name: only, prompt, line, printed, isStock });
    if (menu) return this.choose(id, menu, line);
    const answers = names.map((name, at) => this.valueFor(name, line, names.length, names.length - at));
    return answers.every((answer) => answer !== undefined) ? answers : undefined;
  }

  private choose(id: number, options: readonly Option[], line: string): Answer[] | undefined {
    const key = this.chooser.choose(id, options, line, this.corners === 0);
    if (key === undefined) return undefined;
    this.topic = "";
    return [always(key)];
  }

  /** `left` counts this value and those after it on its line. */
  private valueFor(name: string, line: string, count: number, left: number): Answer | undefined {
    const { request, topic } = this;
    const stock = count === 1 && STOCK.find(([words]) => words.test(line));
    if (stock) return always(stock[1], true);
    const windowCorner = this.windowCorners.shift();
    if (windowCorner) return { text: (args) => parameterValue(request, windowCorner, args) };
    if (count === 1 && request.stage.window && COUNT_PROMPT.test(line) && WINDOW_AS_POLYGON.test(line))
      return this.giveWindowAsPolygon();
    if (request.cornersAre && CELL.test(name)) return this.giveCell(name, line);
    const isCorner = /\[|^[xy]_?\d$/i.test(name);
    const otherOperation = isCorner ? undefined : neutralForWords(topic, request);
    const spoken =
      count === 1
        ? line
            .split(" ")
            .slice(-3)
            .map((_, at, words) => parameterNamed(words.slice(at).join(""), request))
            .find(Boolean)
        : undefined;
    const named =
      parameterNamed(name, request) ?? (/\[|^[xy]_?\d$/i.test(name) && !/min|max/.test(line) ? undefined : spoken);
    // A prompt may have been copied from another lab, and its variable renamed.
    const isOwnAllTheSame = named !== undefined && !this.given.has(named) && !isNameFor(name, topic);
    if (
      otherOperation !== undefined &&
      !isOwnAllTheSame &&
      !/co ?ordinates|points|vert/.test(topic.replace(/(transl|scal|shear)\w* co ?ordinates/, ""))
    )
      return always(neutralForName(name, request) ?? otherOperation, true);
    const isStillOpen = this.question(name, left)?.parameters.some((parameter) => !this.given.has(parameter));
    if (named && !(this.given.has(named) && isStillOpen)) return this.give(named);
    if (count === 1 && this.corners === 0 && this.coordinates[0] === 0 && this.asksForCount(name, line))
      return this.giveCount(line);

    const question = this.question(name, left);
    const axis = (count === 1 ? axisAskedFor(line) : undefined) ?? axisOf(name);
    const measure = `${wordsOf(name)} ${count === 1 ? line : ""}`;
    const extent = this.giveExtent(measure);
    if (extent) return extent;
    if (/radius/.test(measure) && this.keepsCircles()) return always(MARKER_RADIUS, true);
    if (MEASURES.test(measure)) throw this.unanswerable(name, line);
    const open = question?.parameters.filter((parameter) => !this.given.has(parameter));
    const isAxisMeant = question?.parameters.length !== 1 || axis !== axisOf(name) || /^s/i.test(name);
    const isOtherAxis = (parameter: string): boolean =>
      isAxisMeant && axis !== undefined && axisOfParameter(parameter) === 1 - axis;
    const [next] = open?.filter((parameter) => !isOtherAxis(parameter)) ?? [];
    if (next) {
      this.isOrderGuessed ||= axis === undefined && (question?.parameters.length ?? 0) > 2;
      return this.give(next);
    }
    const neutral = neutralForName(name, request) ?? (isAboutPivot(topic) && !isCorner ? 0 : undefined);
    if (neutral !== undefined) return always(neutral, !isAboutPivot(topic));
    // Such as the factor for y, where the exercise shears along x.
    if (question?.parameters.length === 1 && line !== "" && !isCorner)
      return isOtherAxis(question.parameters[0] ?? "") ? always(0) : undefined;
    return (
      (this.isPastFigure(name, axis) && this.giveNextNumber(axis)) ||
      this.giveCoordinate(this.axisOfCorner(name, axis), name, line)
    );
  }

  /** What the prompt asks for. A prompt for the figure and some numbers has those numbers last. */
  private question(name: string, left: number): Question | undefined {
    const { questions } = this.request.stage;
    const isOpen = ({ parameters }: Question): boolean => parameters.some((parameter) => !this.given.has(parameter));
    const fitting = questions.filter(({ words }) => matchesAny(words, this.topic));
    const question = fitting.find(isOpen) ?? fitting[0];
    const isRectangle = (question?.parameters.length ?? 0) > 2;
    if (!question || left > question.parameters.length) return undefined;
    return !isRectangle && /\[i\]|^[xy]_?\d$/i.test(name) && this.corners === 0 ? undefined : question;
  }

  private asksForCount(name: string, line: string): boolean {
    if (this.isCounted || !this.request.signature.takesPoints) return false;
    const boundsCorners = this.asks.some(
      ({ bounds, format }) =>
        bounds.includes(name) && format.names.some((one) => one.includes("[") || axisOf(one) !== undefined),
    );
    return (
      boundsCorners ||
      isCountName(name) ||
      (COUNT_PROMPT.test(line) && axisOf(name) === undefined) ||
      /degree of/.test(line)
    );
  }

  private giveWindowAsPolygon(): Answer {
    const [xMin = "", yMin = "", xMax = "", yMax = ""] = numbersAskedFor(this.request);
    const corners = [
      [xMin, yMin],
      [xMin, yMax],
      [xMax, yMax],
      [xMax, yMin],
    ];
    this.windowCorners = (this.request.isWindowReversed ? corners.reverse() : corners).flat();
    for (const parameter of this.windowCorners) this.given.add(parameter);
    this.hasWindowAsPolygon = true;
    this.topic = "";
    return always(corners.length);
  }

  /** A width or a height that follows one corner makes a box, whose opposite corner is the second. */
  private giveExtent(words: string): Answer | undefined {
    const { coordinates, request } = this;
    if (!EXTENT.test(words) || this.corners !== 1 || !request.stage.within?.("upright-box")) return undefined;
    const axis = coordinates[0] > 1 || /\b(h|height)\b/.test(words.replace(/width.*/, "")) ? 1 : 0;
    if (coordinates[axis]++ > 1) return undefined;
    this.hasExtents = true;
    const at = (args: Args, vertex: number): number => args[placeOfVertex(request.signature, vertex) + axis] ?? 0;
    return { text: (args) => at(args, 1) - at(args, 0) };
  }

  /** A transform that has no factor leaves a circle's size as it is, so its centre can stand for it. */
  private keepsCircles(): boolean {
    const { stage, signature } = this.request;
    return stage.within !== undefined && !signature.parameters.some(({ role }) => role === "factor");
  }

  /** A program that does not ask how many corners there are has a square matrix. */
  private giveCell(name: string, line: string): Answer {
    const corners = this.isCounted ? this.vertices : 3;
    const at = this.cells++;
    if (at >= 3 * corners) throw this.unanswerable(name, line);
    const [vertex, axis] =
      this.request.cornersAre === "rows" ? [Math.floor(at / 3), at % 3] : [at % corners, Math.floor(at / corners)];
    if (axis === 2) return always(1);
    this.coordinates[axis as Axis]++;
    this.figureNames.push(name);
    return { text: (args) => args[placeOfVertex(this.request.signature, vertex) + axis] ?? 0 };
  }

  private giveCount(line: string): Answer {
    this.isCounted = true;
    return always(/degree/.test(line) ? this.vertices - 1 : this.vertices);
  }

  private give(parameter: string): Answer | undefined {
    if (this.given.has(parameter)) return undefined;
    this.given.add(parameter);
    return { text: (args) => parameterValue(this.request, parameter, args) };
  }

  /** A name that ends in y by chance has no fellow that ends in x. */
  private axisOfCorner(name: string, spoken: Axis | undefined): Axis | undefined {
    const axis = axisOf(name);
    if (axis === undefined) return spoken;
    const names = this.asks.flatMap(({ format }) => format.names);
    return names.some((other) => axisOf(other) === 1 - axis && other.includes("[") === name.includes("[")) ||
      !name.includes("[")
      ? axis
      : undefined;
  }

  /** The figure has all its corners, or this value is not named as those before it were. */
  private isPastFigure(name: string, axis: Axis | undefined): boolean {
    const [xs, ys] = this.coordinates;
    const wanted = this.request.stage.vertices ?? (this.isCounted ? this.vertices : undefined);
    if (xs === 0 || xs !== ys || this.figureNames.includes(name)) return false;
    return wanted === undefined
      ? axis === undefined && this.figureNames.every((other) => axisOf(other) !== undefined)
      : xs >= wanted;
  }

  /** For a question that says nothing that is understood: the next of the exercise's numbers, in their usual order. */
  private giveNextNumber(axis: Axis | undefined): Answer | undefined {
    const open = numbersAskedFor(this.request).filter((parameter) => !this.given.has(parameter));
    const next = open.find((parameter) => axis === undefined || axisOfParameter(parameter) !== 1 - axis);
    this.isOrderGuessed ||= next !== undefined;
    return next === undefined ? undefined : this.give(next);
  }

  private giveCoordinate(hint: Axis | undefined, name: string, line: string): Answer | undefined {
    const { coordinates, request } = this;
    this.figureNames.push(name);
    const axis = hint ?? (coordinates[0] > coordinates[1] ? 1 : 0);
    const most = request.stage.vertices ?? (this.isCounted ? this.vertices + 1 : MOST_CORNERS);
    if (coordinates[axis] >= most) throw this.unanswerable(name, line);
    // A program may ask for the first corner again, to close the figure.
    const vertex = this.isCounted ? coordinates[axis]++ % this.vertices : coordinates[axis]++;
    return { text: (args) => args[placeOfVertex(request.signature, vertex) + axis] ?? 10 + vertex };
  }

  private unanswerable(name: string, line: string): Ungradable {
    const what = line === "" ? `a value for ${name}` : `"${line.slice(0, 80)}"`;
    return new Ungradable(`The program asks for ${what}, which could not be matched to the exercise's input.`);
  }
}

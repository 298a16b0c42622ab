/** Plays a recording through, and lists the moments at which a person could have seen the picture. */

import type { Point } from "../../../reference/types.ts";
import type { LibraryShape, Recording, View } from "../../languages/recording.ts";
import { CLEARING_SHARE, isEvent, TRANSPARENT } from "../../languages/recording.ts";
import { Ungradable } from "../../model/errors.ts";
import { boxOf, sizeOf } from "../../model/rough-figure.ts";
import type { Dot, Mark } from "./mark.ts";
import { isDot, marksOf } from "./mark.ts";
import { matrixThrough, transformed } from "./matrix.ts";

/** A surface at one moment: the first `count` of the marks that were made on it since it was last cleared. */
export interface Sight {
  readonly background: number | undefined;
  readonly marks: readonly Mark[];
  readonly count: number;
}

/** Bounds the work on a program that copies surfaces onto one another over and over. */
const MAX_COPIED_MARKS = 1_000_000;

const WINDOW = 0;

class Surface {
  marks: Mark[] = [];
  private readonly shown: Sight[] = [];
  /** What was cleared away since the last showing. It counts only if nothing is shown afterwards. */
  private lastWiped: Sight[] = [];
  hasHadDots = false;

  constructor(
    public background: number | undefined,
    private readonly corners: readonly Point[],
  ) {}

  add(mark: Mark): void {
    if (isDot(mark)) this.hasHadDots = true;
    else if (this.isCoveredBy(mark)) return void this.paintOver(mark);
    this.marks.push(mark);
  }

  /** The box's size may have been guessed, but not where it begins. So what is on the surface before that is left. */
  private paintOver({ colour, points }: LibraryShape): void {
    const [left, top] = boxOf(this.corners).low;
    const { low } = boxOf(points);
    const isMissed = ({ x, y }: Dot): boolean => x >= left && y >= top && (x < low[0] || y < low[1]);
    const missed =
      colour === this.background || colour === TRANSPARENT ? this.marks.filter(isDot).filter(isMissed) : [];
    this.clear(colour);
    this.marks = missed;
  }

  clear(colour: number | undefined): void {
    if (this.marks.length > 0) this.lastWiped.push(this.sight());
    this.marks = [];
    this.background = colour;
  }

  show(): void {
    this.lastWiped = [];
    const last = this.shown.at(-1);
    if (last?.marks !== this.marks || last.count !== this.marks.length) this.shown.push(this.sight());
  }

  /** In order, ending with the surface as the program leaves it. */
  sights(): Sight[] {
    return [...this.shown, ...this.lastWiped, this.sight()];
  }

  private sight(): Sight {
    return { background: this.background, marks: this.marks, count: this.marks.length };
  }

  private isCoveredBy({ kind, filled, points }: LibraryShape): boolean {
    if (kind !== "box" || !filled) return false;
    const area = areaOf(this.corners);
    return area > 0 && areaOf(points) >= CLEARING_SHARE * area;
  }
}

function areaOf(corners: readonly Point[]): number {
  const [width, height] = sizeOf(boxOf(corners));
  return width * height;
}

/** Two opposite corners of the window, in the recording's coordinates. */
export function cornersOfView({ world, width, height }: View): Point[] {
  const [left, right, bottom, top] = world ?? [0, width, 0, height];
  return [
    [left, bottom],
    [right, top],
  ];
}

class Player {
  /** The one that was used last comes last. */
  private readonly surfaces = new Map<number, Surface>();
  private current: Surface;
  private displayed?: Surface;
  private copied = 0;

  constructor(view: View | undefined) {
    this.current = new Surface(view?.background, view ? cornersOfView(view) : [[0, 0]]);
    this.surfaces.set(WINDOW, this.current);
  }

  play(mark: Mark): void {
    if (isDot(mark) || !isEvent(mark)) this.current.add(mark);
    else if (mark.kind === "clear") this.current.clear(mark.colour);
    else if (mark.kind === "show") this.show(mark);
    else if (mark.kind === "use") this.use(mark);
    else this.copy(mark);
  }

  /** The surface that the program displays, or else the window, or else the image that it drew on last. */
  screen(): Surface {
    const window = this.surfaces.get(WINDOW) as Surface;
    const choices = [this.displayed ?? window, window, ...[...this.surfaces.values()].reverse()];
    const hasMarks = (surface: Surface): boolean => surface.sights().some(({ count }) => count > 0);
    return choices.find(({ hasHadDots }) => hasHadDots) ?? choices.find(hasMarks) ?? window;
  }

  private show({ surface }: LibraryShape): void {
    if (surface !== undefined) this.displayed = this.surfaces.get(surface);
    for (const each of this.surfaces.values()) each.show();
  }

  private use({ surface = WINDOW, colour, points: [[width, height] = [0, 0]] }: LibraryShape): void {
    this.current =
      this.surfaces.get(surface) ??
      new Surface(colour, [
        [0, 0],
        [width, height],
      ]);
    this.surfaces.delete(surface);
    this.surfaces.set(surface, this.current);
  }

  private copy({ surface = WINDOW, points }: LibraryShape): void {
    const source = this.surfaces.get(surface);
    this.copied += source?.marks.length ?? 0;
    if (this.copied > MAX_COPIED_MARKS)
      throw new Ungradable("The program copies its picture too many times to follow.");
    const matrix = matrixThrough(points);
    for (const mark of [...(source?.marks ?? [])]) {
      const isGround = mark.colour === source?.background;
      this.current.add(transformed(isGround ? { ...mark, colour: TRANSPARENT } : mark, matrix));
    }
  }
}

/** What was on the screen at each moment that counts, in order. There is always one. */
export function sightsOf(recording: Recording): Sight[] {
  const player = new Player(recording.view);
  for (const mark of marksOf(recording)) player.play(mark);
  return player.screen().sights();
}

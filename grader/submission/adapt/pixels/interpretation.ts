import type { Point } from "../../../../reference/types.ts";
import { type Channel, PLOTTED_OR_RETURNED } from "../channels/channel.ts";
import { type Frame, PLAIN } from "../frame/frame.ts";
import type { Scenery } from "./plotted-scenery.ts";

/** How to get from a program's recordings to its figure's pixels. The first five fields are the steps, in order. */
export interface Interpretation {
  readonly channel: Channel;
  readonly scenery: Scenery;
  readonly originMark?: Point;
  readonly frame: Frame;
  /** How many times the program plots the figure's centre. */
  readonly centreMarks: number;
  /** Read this way, the probes' figures were where they belong. */
  readonly fits: boolean;
  /** The library draws the figure, and the program plots a few points at most. */
  readonly libraryDraws: boolean;
}

/** Takes the points as they come. */
export const AS_DRAWN: Interpretation = {
  channel: PLOTTED_OR_RETURNED,
  scenery: [],
  frame: PLAIN,
  centreMarks: 0,
  fits: true,
  libraryDraws: false,
};

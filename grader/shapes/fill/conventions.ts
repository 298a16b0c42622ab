import type { Settings } from "../../model/settings.ts";
import { matchSentence } from "../conventions.ts";

export const BOUNDARY_LEGEND =
  "In a picture of a region, `#` has the colour `boundary`, `.` is the background, and `o` has some third colour, which is painted over too.";
export const FLOOD_LEGEND =
  "In a picture of a region, `.` has the colour `old`. `#` is a wall and `o` has some third colour, and both stop the fill.";

const ORDER =
  "Paint each pixel once, in the order of the recursive fill that tries right, up, left and down, and then any diagonals anticlockwise from upper right.";

export function fillConventions(id: string, legend: string, settings: Settings): string[] {
  const { connectivity, match } = settings;
  return [
    legend,
    `Pixels are ${connectivity}-connected: those that meet only at a corner are ${connectivity === 4 ? "not " : ""}joined.`,
    match === "trace" ? ORDER : matchSentence(id, settings),
  ];
}

/** Habit: writing the colours into the function, as in `if (getpixel(x, y) != WHITE) putpixel(x, y, RED)`. */
import type { Recording } from "../../../languages/recording.ts";
import type { Subject } from "../adapter.ts";
import { colourOf } from "../to-drawing.ts";
import { COLOURS, missingColours, type Palette, withColours } from "./colours.ts";

/** Given as the colour to paint with, until the program shows one of its own. */
const TRIAL_PAINT = 13;

/** Only the paint is sought in a program that takes the region's colour, and one of a few screens will show that. */
const SCREENS_TO_SHOW_PAINT = 3;

/** Ample for one pixel, and soon stops a program that runs off the screen. */
const MAX_MARKS = 50;

/** Tries the program on a screen of one pixel in each colour, to see which it paints over and with what. */
export async function findPalette(subject: Subject): Promise<{ palette: Palette; tried: Recording[] }> {
  const writtenIn = missingColours(subject.request.signature, subject.way.missing);
  const screenColours = writtenIn.region ? COLOURS : COLOURS.slice(0, SCREENS_TO_SHOW_PAINT);
  const tried: Recording[] = [];
  const paintedOver: number[] = [];
  let paint = writtenIn.paint ? undefined : TRIAL_PAINT;

  for (const colour of screenColours) {
    const recording = await probeOnePixel(subject, colour, paint, writtenIn.region);
    tried.push(recording);
    const paintedWith = colourOf(recording, 0);
    if (paintedWith === undefined) continue;
    paintedOver.push(colour);
    paint ??= paintedWith;
    if (!writtenIn.region) break;
  }

  const palette = {
    paint: writtenIn.paint ? paint : undefined,
    region: writtenIn.region ? regionColour(subject, paintedOver, paint) : undefined,
  };
  return { palette, tried };
}

/** Asks for a pixel of `colour` to be painted. All around it is a colour that should stop the program. */
function probeOnePixel(
  { request: { signature, habits }, probe }: Subject,
  colour: number,
  paint: number | undefined,
  regionIsWrittenIn: boolean,
): Promise<Recording> {
  const otherColour = (colour + 1) % COLOURS.length;
  const region = habits.replacesColour ? colour : otherColour;
  // We do not know yet what such a program stops at, but it will stop at its own paint.
  const stopsAtUnknownColour = regionIsWrittenIn && !habits.replacesColour;
  const outside = stopsAtUnknownColour ? (paint ?? colour) : otherColour;

  const atOrigin = signature.parameters.map(() => 0);
  const args = withColours(signature, atOrigin, { paint: paint ?? TRIAL_PAINT, region });
  return probe({ args, screen: { width: 1, height: 1, colours: [colour], outside }, maxMarks: MAX_MARKS });
}

/** The only colour that the program painted over, or the only one that it stopped at, apart from its own paint. */
function regionColour({ request }: Subject, paintedOver: readonly number[], paint?: number): number | undefined {
  const stoppedAt = COLOURS.filter((colour) => !paintedOver.includes(colour));
  const singledOut = request.habits.replacesColour ? paintedOver : stoppedAt;
  const candidates = singledOut.filter((colour) => colour !== paint);
  return candidates.length === 1 ? candidates[0] : undefined;
}

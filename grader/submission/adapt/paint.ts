/** Adapts the fills. One that has its colours written in is given our regions in those colours. */
import type { Recording } from "../../languages/language.ts";
import type { Call, Drawing } from "../../model/program.ts";
import { type Adapter, pixelsOf, type Subject, toDrawing } from "./adapter.ts";
import { refuseIfUnseen } from "./doubt.ts";

const COLOURS = Array.from({ length: 16 }, (_, colour) => colour);

/** What the program has written in. `other` is the boundary colour or the old one. */
interface Palette {
  readonly fill?: number;
  readonly other?: number;
}

const paintOf = ({ pixels }: Recording): number | undefined => (pixels.length > 0 ? pixels[2] : undefined);

/** Tries the fill on a screen of one pixel in each colour, to see which it paints over and with what. */
async function findPalette(subject: Subject, tried: Recording[]): Promise<Palette> {
  const { missing } = subject.way;
  const floods = subject.request.habits.replacesColour === true;
  const [, , ownsFill, ownsOther] = subject.request.signature.parameters.map(({ name }) => missing.includes(name));
  const paints: (number | undefined)[] = [];
  let fill = ownsFill ? undefined : 13;
  for (const colour of COLOURS) {
    const next = (colour + 1) % 16;
    const outside = floods ? next : ownsOther ? (fill ?? colour) : next;
    const screen = { width: 1, height: 1, colours: [colour], outside };
    const recording = await subject.probe({ args: [0, 0, fill ?? 13, floods ? colour : next], screen, maxMarks: 50 });
    tried.push(recording);
    paints.push(paintOf(recording));
    fill ??= paintOf(recording);
    if (!ownsOther && (paints.some((paint) => paint !== undefined) || colour > 1)) break;
  }
  const special = COLOURS.filter((colour) => colour !== fill && (paints[colour] !== undefined) === floods);
  return {
    fill: ownsFill ? fill : undefined,
    other: ownsOther && special.length === 1 ? special[0] : undefined,
  };
}

/** For each of the exercise's colours, the one that the program sees. No two become the same. */
function recolouring([, , fill = 0, other = 0]: readonly number[], palette: Palette): number[] {
  const seen = [...COLOURS];
  const show = (ours: number, theirs: number | undefined): void => {
    if (theirs === undefined) return;
    const holder = seen.indexOf(theirs);
    if (holder >= 0) seen[holder] = seen[ours] ?? ours;
    seen[ours] = theirs;
  };
  show(fill, palette.fill);
  show(other, palette.other);
  return seen;
}

export async function adaptPaint(subject: Subject): Promise<Adapter> {
  const tried: Recording[] = [];
  const palette = subject.way.standard ? {} : await findPalette(subject, tried);
  const acts = ({ pixels, shapes }: Recording): boolean => pixels.length + shapes.length > 0;
  if (tried.length > 0) refuseIfUnseen(subject, tried, tried.some(acts));
  const recolours = palette.fill !== undefined || palette.other !== undefined;

  function call(asked: Call): Call {
    if (!recolours || !asked.screen) return asked;
    const seen = recolouring(asked.args, palette);
    const show = (colour: number): number => seen[colour] ?? colour;
    const screen = { ...asked.screen, colours: asked.screen.colours.map(show), outside: show(asked.screen.outside) };
    return { ...asked, args: asked.args.map((value, at) => (at < 2 ? value : show(value))), screen };
  }

  function drawing(recording: Recording, { args }: Call): Drawing {
    const result = toDrawing(pixelsOf(recording), recording);
    const seen = recolouring(args, palette);
    const colours = result.pixels.map((_, at) => {
      const colour = recording.pixels[3 * at + 2] ?? 0;
      if (!recolours) return colour;
      return colour === palette.fill ? (args[2] ?? colour) : seen.indexOf(colour);
    });
    const libraryCall = recording.shapes.find(({ kind }) => kind === "fill")?.call;
    return { ...result, colours, ...(libraryCall && { libraryCall }) };
  }

  const notes = recolours
    ? ["The function has colours of its own written in, so each region was shown to it in those."]
    : [];
  return { call, drawing, yDown: false, notes };
}

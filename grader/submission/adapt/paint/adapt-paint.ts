/** Adapts the programs that paint a region. One that has its colours written in is given our regions in those. */
import type { Recording } from "../../../languages/recording.ts";
import type { Call, Drawing } from "../../../model/program.ts";
import type { Signature } from "../../../model/signature.ts";
import type { Adapter, Subject } from "../adapter.ts";
import { mayPaintElsewhere, refuseIfUnseen } from "../refuse-unseen.ts";
import { colourOf, pixelsOf, toDrawing } from "../to-drawing.ts";
import { COLOURS, type ColourPair, coloursOf, type Palette, withColours } from "./colours.ts";
import { findPalette } from "./find-palette.ts";

const AS_PAINTED: Adapter = {
  call: (call) => call,
  drawing: (recording) => readPaint(recording, (colour) => colour),
  yDown: false,
  notes: [],
};

export async function adaptPaint(subject: Subject): Promise<Adapter> {
  if (subject.way.standard && !mayPaintElsewhere(subject.code)) return AS_PAINTED;
  const { palette, tried } = await findPalette(subject);
  refuseIfUnseen(subject, tried, tried.some(drewAnything));
  if (palette.paint === undefined && palette.region === undefined) return AS_PAINTED;

  const { signature } = subject.request;
  return {
    call: (call) => inTheirColours(call, signature, palette),
    drawing: (recording, { args }) => inOurColours(recording, coloursOf(signature, args), palette),
    yDown: false,
    notes: ["The function has colours of its own written in, so each region was shown to it in those."],
  };
}

function drewAnything({ pixels, shapes }: Recording): boolean {
  return pixels.length > 0 || shapes.length > 0;
}

/** `translate` gives the exercise's colour for one of the program's. */
function readPaint(recording: Recording, translate: (colour: number) => number): Drawing {
  const drawing = toDrawing(pixelsOf(recording), recording);
  const colours = drawing.pixels.map((_, turn) => translate(colourOf(recording, turn) ?? 0));
  const libraryCall = recording.shapes.find(({ kind }) => kind === "fill")?.call;
  return { ...drawing, colours, ...(libraryCall && { libraryCall }) };
}

function inTheirColours(call: Call, signature: Signature, palette: Palette): Call {
  const { screen, args } = call;
  if (!screen) return call;
  const asked = coloursOf(signature, args);
  const table = recolouring(asked, palette);
  const theirs = (colour: number): number => table[colour] ?? colour;
  return {
    ...call,
    args: withColours(signature, args, { paint: theirs(asked.paint), region: theirs(asked.region) }),
    screen: { ...screen, colours: screen.colours.map(theirs), outside: theirs(screen.outside) },
  };
}

function inOurColours(recording: Recording, asked: ColourPair<number>, palette: Palette): Drawing {
  const table = recolouring(asked, palette);
  return readPaint(recording, (colour) => (colour === palette.paint ? asked.paint : table.indexOf(colour)));
}

/** At each of the exercise's colours, the one that the program sees. Colours are swapped, so no two become the same. */
function recolouring(asked: ColourPair<number>, palette: Palette): number[] {
  const table = [...COLOURS];
  for (const use of ["paint", "region"] as const) {
    const ours = asked[use];
    const theirs = palette[use];
    if (theirs === undefined) continue;
    const displaced = table.indexOf(theirs);
    if (displaced >= 0) table[displaced] = table[ours] ?? ours;
    table[ours] = theirs;
  }
  return table;
}

/** The parts of a run in which an answer may be sought, and what is left of one without its scenery. */
import type { Recording } from "../../../languages/recording.ts";
import type { Args } from "../../../model/habits.ts";
import { verticesIn } from "../../../model/stage.ts";
import { countsOf, isPoint, type Piece, scenesOf, withoutPaintedOver, withoutRubbedOut } from "./pieces.ts";
import type { Performer, Shown } from "./reading.ts";
import { common, withoutScenery } from "./scenery.ts";

export interface Selection {
  /** One scene, counted from the last, which is 0. By default, all of them. */
  readonly back?: number;
  /** By default, every colour. */
  readonly colour?: number;
  /** Only what is not rubbed out again, as the frames of an animation are. */
  readonly isLasting?: boolean;
}

/** The pieces of a run that depend on its figure. */
export type Sifter = (shown: Shown) => Promise<Piece[]>;

const MOST_COLOURS = 6;
const MOST_SCENES = 4;

function piecesOf(recording: Recording, args: Args, selection: Selection, { request, way }: Performer): Piece[] {
  const { back, colour, isLasting } = selection;
  const isDiagonal = request.stage.keepsBoxes === true && verticesIn(request.signature, args).length === 2;
  const scenes = scenesOf(recording, isDiagonal);
  const drawn = back === undefined ? scenes.flat() : (scenes.at(-1 - back) ?? []);
  const background = recording.view?.background;
  const lasting = isLasting ? withoutRubbedOut(drawn, background) : drawn;
  const pieces = request.signature.draws === "area" ? withoutPaintedOver(lasting, background) : lasting;
  const hasPlottedSides = request.signature.draws === "outline" && !!way.ownLines?.length;
  return pieces.filter(
    (piece) => (colour === undefined || piece.colour === colour) && !(hasPlottedSides && isPoint(piece)),
  );
}

/** The whole run first, then its last scenes, and then each of those in one colour, the last to be used first. */
export function selectionsFor({ recording }: Shown): Selection[] {
  const scenes = scenesOf(recording, false);
  const backs =
    scenes.length > 1 ? [...scenes.keys()].filter((back) => scenes.at(-1 - back)?.length).slice(0, MOST_SCENES) : [];
  const colours = [
    ...new Set(
      scenes
        .flat()
        .reverse()
        .map(({ colour }) => colour),
    ),
  ];
  const parts = [undefined, ...(colours.length > 1 ? colours.slice(0, MOST_COLOURS) : [])].flatMap((colour) =>
    [undefined, ...backs].map((back) => ({ back, colour })),
  );
  const rubsOut = colours.some((colour) => colour === recording.view?.background);
  return rubsOut ? [...parts, { isLasting: true }] : parts;
}

/**
 * Scenery is what a program draws for the same numbers and another figure: axes, a window, a pivot or a mirror. Where
 * the two `acting` runs have the same, it is taken to be the same always, and no more decoys are run.
 */
export async function sifterFor(selection: Selection, acting: readonly Shown[], performer: Performer): Promise<Sifter> {
  const { stage, signature } = performer.request;
  const own = ({ recording, args }: Shown): Piece[] => piecesOf(recording, args, selection, performer);
  const ofDecoy = async (args: Args): Promise<Piece[]> =>
    own({ args, recording: await performer.probe(stage.decoy(args)) });
  const mayCoincide = signature.draws === "area" || (signature.takesPoints === true && stage.window !== undefined);
  const [first, second] = acting as [Shown, Shown];
  const inBoth = common(own(first), own(second));
  // Two curves and their markers have a few pixels in common by chance.
  const constant = signature.draws === "curve" ? common(inBoth, await ofDecoy(first.args)) : inBoth;

  let isConstant = !(performer.way.hasConstants && signature.draws === "outline");
  for (const shown of signature.draws === "outline" ? acting : []) {
    isConstant &&= countsOf(common(own(shown), await ofDecoy(shown.args))).size <= countsOf(constant).size;
  }
  return async (shown) => withoutScenery(own(shown), isConstant ? constant : await ofDecoy(shown.args), mayCoincide);
}

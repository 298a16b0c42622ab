/** Adapts the programs that plot pixels. */

import type { Point } from "../../../reference/types.ts";
import type { Recording } from "../../languages/language.ts";
import type { Call, Drawing } from "../../model/program.ts";
import { nearness, type RoughFigure } from "../../model/rough-figure.ts";
import { drawsAtOrigin } from "../entry/way.ts";
import { type Adapter, type Subject, toDrawing } from "./adapter.ts";
import { DRAWN } from "./channels.ts";
import { findWindow } from "./clipping.ts";
import { withoutDecor } from "./decor.ts";
import { refuseIfPartial, refuseIfUnseen } from "./doubt.ts";
import { describeFrame, unframe } from "./frame.ts";
import { libraryAnswer } from "./library.ts";
import { probeSets } from "./probes.ts";
import { AS_DRAWN, findReading, isAt, type Reading, statedFrame } from "./reading.ts";

/** Whole pixels, all on the figure: there is nothing to adapt to, and no need to ask again. */
function isPlainSailing(recording: Recording, guide: RoughFigure): boolean {
  const points = DRAWN.points(recording);
  const whole = !recording.view || points.every(([x, y]) => Number.isInteger(x) || Number.isInteger(y));
  return whole && nearness(points, guide) === 1 && (points.length > 2 || guide.corners.length === 1);
}

async function study(subject: Subject, tried: Recording[]): Promise<Reading | undefined> {
  const { request, way } = subject;
  let unfit: Reading | undefined;
  for (const set of probeSets(request, way.missing)) {
    const guides = set.map((args) => request.habits.roughly(args));
    const probes: Recording[] = [];
    for (const args of set) {
      const recording = await subject.probe({ args });
      tried.push(recording);
      if (recording.failure) break;
      probes.push(recording);
      const plain = probes.length === 1 && !request.calling.origin && guides[0];
      if (plain && isPlainSailing(recording, plain)) return AS_DRAWN;
    }
    const reading = probes.length === set.length ? findReading(probes, guides, subject) : undefined;
    if (reading?.fits) return reading;
    unfit ??= reading;
    const stalls = tried.filter(({ failure }) => failure && failure.kind !== "exception").length;
    if (stalls >= (way.standard ? 1 : 2) || (way.standard && reading && !tried[0]?.view)) break;
  }
  return unfit;
}

function withoutCentre(points: readonly Point[], centre: Point | undefined, marks: number): readonly Point[] {
  let left = marks;
  return marks === 0 ? points : points.filter((point) => !(isAt(point, centre) && left-- > 0));
}

/** A cell that is filled pixel by pixel is still one step of the algorithm. */
const withoutEchoes = (pixels: readonly Point[]): Point[] =>
  pixels.filter(([x, y], at) => pixels[at - 1]?.[0] !== x || pixels[at - 1]?.[1] !== y);

export async function adaptPixels(subject: Subject): Promise<Adapter> {
  const { request, way } = subject;
  const tried: Recording[] = [];
  const found = await study(subject, tried);
  refuseIfUnseen(subject, tried, found !== undefined);
  refuseIfPartial(subject, tried);
  const { channel, decor, frame, centreMarks, delegates, density } = found ?? {
    ...AS_DRAWN,
    frame: statedFrame(subject),
  };
  const shifts = drawsAtOrigin(way, request.signature);
  const slack = frame.scale[0] > 1 ? 1 : frame.scale[0] < 1 ? 0.01 : 0;
  const fixedMarks = decor.flat().length + Math.max(0, ...tried.map(({ shapes }) => shapes.length));

  /** Grids and fat pixels cost time and marks that the limits were not set for. */
  const roomier = (call: Call): Call => ({
    ...call,
    cpuMs: call.cpuMs + Math.ceil(fixedMarks / 50),
    maxMarks: call.maxMarks * Math.min(density, 100) + 2 * fixedMarks,
  });

  function drawing(recording: Recording, { args }: Pick<Call, "args">): Drawing {
    const [xc = 0, yc = 0] = args;
    const centre: Point = shifts ? [0, 0] : [xc, yc];
    const own = withoutCentre(unframe(withoutDecor(channel.points(recording), decor), frame), centre, centreMarks);
    const plain = toDrawing(shifts ? own.map(([x, y]) => [x + xc, y + yc]) : own, recording, slack);
    const result = density > 1 ? { ...plain, pixels: withoutEchoes(plain.pixels) } : plain;
    if (recording.shapes.length === 0 || (own.length > 0 && !delegates)) return result;
    const guide = request.habits.roughly([...centre, ...args.slice(2)]);
    const libraryCall = libraryAnswer(recording.shapes, guide, frame);
    return libraryCall ? { ...result, libraryCall } : result;
  }

  const view = tried.find((recording) => recording.view)?.view;
  const args = probeSets(request, way.missing)[0]?.[0] ?? [];
  const count = async (other: readonly number[]): Promise<number> =>
    drawing(await subject.probe({ args: other }), { args: other }).pixels.length;
  const mayClip = view && found?.fits && !shifts && !delegates && request.calling.adapt !== false;
  const window = mayClip ? await findWindow(subject, { view, frame, args }, count) : undefined;

  const notes = [
    window && "The program skips pixels outside its window, so figures were moved into it.",
    channel.note,
    ...describeFrame(frame),
    decor.length > 0 && "Axes or other points that are plotted the same for every input were left out.",
    found?.fits &&
      !delegates &&
      !channel.note &&
      tried[0]?.shapes[0] &&
      "Shapes drawn by the library, such as axes, were left out.",
    centreMarks > 0 && "The point plotted at the centre was left out.",
    shifts && "The program takes no centre, so its drawing was moved to the one asked for.",
  ];
  return {
    call: (call) => (density > 1 || fixedMarks > 0 ? roomier(call) : call),
    drawing,
    window,
    yDown: view?.yDown === true && frame.scale[1] > 0,
    notes: notes.filter((note) => typeof note === "string"),
  };
}

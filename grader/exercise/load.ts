import { basename, dirname, extname, resolve } from "node:path";
import { UsageError } from "../model/errors.ts";
import type { Assignment, Exercise } from "../model/exercise.ts";
import { findAlgorithm } from "../shapes/algorithms.ts";
import { readCourseFiles } from "./course-files.ts";
import { ExerciseError, type FileFault, type KeyPath, type PlacedFault } from "./faults.ts";
import { locate, notFound } from "./locate.ts";
import { resolveExercise } from "./resolve.ts";
import { resolveLate } from "./resolve-late.ts";
import { resolveManual } from "./resolve-manual.ts";
import { pruneToSchema } from "./schema.ts";
import { usabilityFaults } from "./usability.ts";
import type { WrittenAssignment, WrittenExercise } from "./written.ts";
import { readYaml } from "./yaml-file.ts";

/** The keys of an exercise that one file gives. An assignment's layer lies over that of the exercise that it uses. */
interface Layer<Written = WrittenExercise> {
  readonly file: string;
  readonly written: Written;
  report(fault: FileFault): void;
}

/** A loaded exercise, with the keys that were written for it. */
export interface Loaded {
  readonly exercise: Exercise;
  readonly written: WrittenExercise;
}

/** A file that was read: the one that was named, or one that it uses. */
export interface SourceFile {
  readonly path: string;
  readonly written: WrittenExercise | WrittenAssignment;
  /** The code page that was assumed, when the file is not Unicode. */
  readonly guessedEncoding?: string;
}

export interface LoadedAssignment {
  readonly assignment: Assignment;
  readonly items: readonly Loaded[];
  readonly files: readonly SourceFile[];
}

/** What one load gathers as it goes. */
interface Reading {
  readonly faults: PlacedFault[];
  readonly files: SourceFile[];
}

const idOf = (file: string): string => basename(file, extname(file));

async function readLayer(
  file: string,
  { faults, files }: Reading,
): Promise<Layer<WrittenExercise | WrittenAssignment>> {
  const { data, place, faults: slips, guessedEncoding } = await readYaml(file);
  const pruned = pruneToSchema(data);
  faults.push(...slips, ...pruned.map(place));
  if (typeof data !== "object" || data === null || Array.isArray(data)) throw new ExerciseError(faults);
  if (!files.some(({ path }) => path === file)) files.push({ path: file, written: data, guessedEncoding });
  // A value that was taken out leaves its parent looking incomplete, which is the same fault again.
  const follows = ({ path, inKey }: FileFault): boolean =>
    !inKey && pruned.some((earlier) => earlier.path.length > 0 && earlier.path.slice(0, -1).join() === path.join());
  return { file, written: data, report: (fault) => void (follows(fault) || faults.push(place(fault))) };
}

function withAbsoluteSamples({ file, written }: Layer): WrittenExercise {
  if (!written.samples) return written;
  const paths = (list: readonly string[] = []): string[] => list.map((path) => resolve(dirname(file), path));
  return { ...written, samples: { pass: paths(written.samples.pass), fail: paths(written.samples.fail) } };
}

async function tryLayers(id: string, layers: readonly Layer[]): Promise<{ loaded?: Loaded; faults: FileFault[] }> {
  const written: WrittenExercise = Object.assign({}, ...layers.map(withAbsoluteSamples));
  const algorithm = findAlgorithm(written.algorithm ?? "");
  if (!algorithm) return { faults: [] };
  const faults: FileFault[] = [];
  const resolved = resolveExercise(id, written, algorithm, faults);
  const holder = layers.findLast((layer) => layer.written.files);
  const files = holder ? await readCourseFiles(written.files ?? [], dirname(holder.file), faults) : [];
  const exercise = files.length > 0 ? { ...resolved, files } : resolved;
  faults.push(...(await usabilityFaults(exercise, faults.length === 0)));
  return { loaded: { exercise, written }, faults };
}

/** `used` is the exercise that `layers` lie over. A fault that it does not have on its own is theirs. */
async function build(id: string, layers: readonly Layer[], used?: Layer): Promise<Loaded | undefined> {
  const all = used ? [used, ...layers] : layers;
  const { loaded, faults } = await tryLayers(id, all);
  const before = used && faults.length > 0 ? (await tryLayers(id, [used])).faults : [];
  const top = layers.at(-1);
  for (const fault of faults) {
    const key = String(fault.path[0]);
    const holder = all.findLast((layer) => key in layer.written) ?? top;
    if (holder !== used || before.some(({ path }) => path.join() === fault.path.join())) holder?.report(fault);
    else {
      const message = `these overrides do not suit "${key}" in ${top?.written.use}, so override that too. There, ${fault.message}`;
      top?.report({ path: [], message });
    }
  }
  return loaded;
}

function exerciseLayer(layer: Layer): Layer {
  if (layer.written.kind === "manual" && !layer.written.algorithm) {
    layer.report({ path: ["kind"], message: "a manual part is written in an assignment's list of exercises." });
  }
  for (const key of ["use", "id"] as const) {
    if (key in layer.written) {
      layer.report({
        path: [key],
        inKey: true,
        message: `${key} belongs in an assignment's list of exercises. Remove it.`,
      });
    }
  }
  return layer;
}

async function loadItem(parent: Layer<WrittenAssignment>, at: number, reading: Reading): Promise<Loaded | undefined> {
  const item = parent.written.exercises[at];
  if (item === undefined || (typeof item !== "string" && item.kind === "manual")) return undefined;
  const within = (path: KeyPath): KeyPath => ["exercises", at, ...path];
  const written = typeof item === "string" ? { use: item } : item;
  const own: Layer = {
    file: parent.file,
    written,
    report: (fault) => parent.report({ ...fault, path: within(fault.path) }),
  };
  const refuse = (path: KeyPath, message: string): undefined => void own.report({ path, message });
  const { seed, secret, marking } = parent.written;
  const inherited: Layer = {
    ...own,
    written: { ...(seed !== undefined && { seed }), ...(secret !== undefined && { secret }) },
  };

  // An exercise's own weights or deductions say how it is marked, whatever the assignment says.
  const withScheme = (...keys: WrittenExercise[]): Layer =>
    marking && !keys.some(({ weights, deductions }) => weights || deductions)
      ? { ...inherited, written: { ...inherited.written, marking } }
      : inherited;

  if (written.use === undefined) {
    if (!written.algorithm) return refuse([], 'this exercise needs "use" with an id or a path, or "algorithm".');
    return build(written.id ?? written.algorithm, [withScheme(written), own]);
  }
  const file = locate(written.use, dirname(parent.file));
  if (!file) return refuse(["use"], notFound(written.use));
  const used = await readLayer(file, reading);
  if ("exercises" in used.written)
    return refuse(["use"], `${written.use} is an assignment. List its exercises instead: they are in ${file}.`);
  const layers = [withScheme(written, used.written), own];
  return build(written.id ?? idOf(file), layers, exerciseLayer({ ...used, written: used.written }));
}

async function loadItems(layer: Layer<WrittenAssignment>, reading: Reading): Promise<Loaded[]> {
  const items: Loaded[] = [];
  for (let at = 0; at < layer.written.exercises.length; at++) {
    const item = await loadItem(layer, at, reading);
    if (!item) continue;
    if (items.some(({ exercise }) => exercise.id.toLowerCase() === item.exercise.id.toLowerCase())) {
      layer.report({
        path: ["exercises", at],
        message: `"${item.exercise.id}" is listed twice. Give this one its own id.`,
      });
    }
    items.push(item);
  }
  return items;
}

/** As `loadAssignment`, with what was written for each exercise. */
export async function loadWritten(reference: string): Promise<LoadedAssignment> {
  const file = locate(reference);
  if (!file) throw new UsageError(notFound(reference));
  const reading: Reading = { faults: [], files: [] };
  const { written, report } = await readLayer(file, reading);
  const id = idOf(file);
  const list = "exercises" in written ? { file, written, report } : undefined;
  const items = list
    ? await loadItems(list, reading)
    : [(await build(id, [exerciseLayer({ file, written, report })])) ?? []].flat();
  const late = list && resolveLate(list.written, report);
  const exercises = items.map(({ exercise }) => exercise);
  const manual =
    list &&
    resolveManual(
      list.written,
      exercises.map((one) => one.id),
      report,
    );
  if (reading.faults.length > 0) throw new ExerciseError(reading.faults);
  const title = list ? String(written.title ?? id) : (exercises[0]?.title ?? id);
  return {
    items,
    files: reading.files,
    assignment: { id, title, prompt: list?.written.prompt?.trim() ?? "", exercises, manual, late },
  };
}

/** Loads a bundled id, or the path of an exercise or assignment file. Throws a `UsageError` that lists every fault. */
export async function loadAssignment(reference: string): Promise<Assignment> {
  return (await loadWritten(reference)).assignment;
}

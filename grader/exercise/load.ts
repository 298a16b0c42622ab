import { basename, dirname, extname, resolve } from "node:path";
import { UsageError } from "../errors.ts";
import { findAlgorithm } from "../shapes/algorithms.ts";
import type { Assignment, Exercise, LatePolicy } from "./exercise.ts";
import { ExerciseError, type FileFault, type KeyPath, type PlacedFault } from "./faults.ts";
import { locate, notFound } from "./locate.ts";
import { resolveExercise } from "./resolve.ts";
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

const idOf = (file: string): string => basename(file, extname(file));

async function readLayer(file: string, faults: PlacedFault[]): Promise<Layer<WrittenExercise | WrittenAssignment>> {
  const { data, place } = await readYaml(file);
  const pruned = pruneToSchema(data);
  faults.push(...pruned.map(place));
  if (typeof data !== "object" || data === null || Array.isArray(data)) throw new ExerciseError(faults);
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

async function build(id: string, layers: readonly Layer[]): Promise<Loaded | undefined> {
  const written: WrittenExercise = Object.assign({}, ...layers.map(withAbsoluteSamples));
  const algorithm = findAlgorithm(written.algorithm ?? "");
  if (!algorithm) return undefined;
  const faults: FileFault[] = [];
  const exercise = resolveExercise(id, written, algorithm, faults);
  faults.push(...(await usabilityFaults(exercise, faults.length === 0)));
  for (const fault of faults) {
    (layers.findLast((layer) => String(fault.path[0]) in layer.written) ?? layers.at(-1))?.report(fault);
  }
  return { exercise, written };
}

function exerciseLayer(layer: Layer): Layer {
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

async function loadItem(
  parent: Layer<WrittenAssignment>,
  at: number,
  faults: PlacedFault[],
): Promise<Loaded | undefined> {
  const item = parent.written.exercises[at];
  if (item === undefined) return undefined;
  const within = (path: KeyPath): KeyPath => ["exercises", at, ...path];
  const written = typeof item === "string" ? { use: item } : item;
  const own: Layer = {
    file: parent.file,
    written,
    report: (fault) => parent.report({ ...fault, path: within(fault.path) }),
  };
  const refuse = (path: KeyPath, message: string): undefined => void own.report({ path, message });
  const { seed, secret } = parent.written;
  const inherited: Layer = {
    ...own,
    written: { ...(seed !== undefined && { seed }), ...(secret !== undefined && { secret }) },
  };

  if (written.use === undefined) {
    if (!written.algorithm) return refuse([], 'this exercise needs "use" with an id or a path, or "algorithm".');
    return build(written.id ?? written.algorithm, [inherited, own]);
  }
  const file = locate(written.use, dirname(parent.file));
  if (!file) return refuse(["use"], notFound(written.use));
  const used = await readLayer(file, faults);
  if ("exercises" in used.written)
    return refuse(["use"], `${written.use} is an assignment. List its exercises instead.`);
  return build(written.id ?? idOf(file), [exerciseLayer({ ...used, written: used.written }), inherited, own]);
}

function resolveLate({ written: { late }, report }: Layer<WrittenAssignment>): LatePolicy | undefined {
  const isTime = (text: string): boolean =>
    /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?(Z|[+-]\d\d:\d\d)$/.test(text) && !Number.isNaN(Date.parse(text));
  if (late?.due !== undefined && !isTime(late.due)) {
    report({
      path: ["late", "due"],
      message: "due must be a time with its offset, such as 2027-03-01T23:59:00+01:00.",
    });
  }
  return late && { maxPercent: 100, ...late };
}

async function loadItems(layer: Layer<WrittenAssignment>, faults: PlacedFault[]): Promise<Loaded[]> {
  const items: Loaded[] = [];
  for (let at = 0; at < layer.written.exercises.length; at++) {
    const item = await loadItem(layer, at, faults);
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
export async function loadWritten(reference: string): Promise<{ assignment: Assignment; items: readonly Loaded[] }> {
  const file = locate(reference);
  if (!file) throw new UsageError(notFound(reference));
  const faults: PlacedFault[] = [];
  const { written, report } = await readLayer(file, faults);
  const id = idOf(file);
  const list = "exercises" in written ? { file, written, report } : undefined;
  const items = list
    ? await loadItems(list, faults)
    : [(await build(id, [exerciseLayer({ file, written, report })])) ?? []].flat();
  const late = list && resolveLate(list);
  if (faults.length > 0) throw new ExerciseError(faults);
  const exercises = items.map(({ exercise }) => exercise);
  const title = list ? String(written.title ?? id) : (exercises[0]?.title ?? id);
  return { items, assignment: { id, title, prompt: list?.written.prompt?.trim() ?? "", exercises, late } };
}

/** Loads a bundled id, or the path of an exercise or assignment file. Throws a `UsageError` that lists every fault. */
export async function loadAssignment(reference: string): Promise<Assignment> {
  return (await loadWritten(reference)).assignment;
}

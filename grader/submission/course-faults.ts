/** A fault in the course's files is never the student's. It is an error, which leaves the mark to a person. */
import { GraderError, lackedModule, type Place, placeText, Ungradable } from "../model/errors.ts";
import type { Program, Source } from "../model/program.ts";

function courseFault(message: string, place: Place | undefined, sources: readonly Source[]): GraderError | undefined {
  if (!place || !sources.some(({ path, isCourse }) => isCourse && path === place.file)) return undefined;
  const advice =
    "Either that file is at fault, or the submission lacks what it calls. It costs no marks: ask the instructor.";
  return new GraderError(
    `This went wrong in ${placeText(place)}, which is one of the course's files.\n${message}\n${advice}`,
  );
}

/** A Python module that a course's file imports and that is nowhere to be found is likelier a misnamed file than a library. */
function absentModule(error: Error, sources: readonly Source[]): GraderError | undefined {
  const name = lackedModule(error);
  const imports = new RegExp(`^\\s*(from|import) ${name}\\b`, "m");
  const importer = name && !name.includes(".") && sources.find(({ isCourse, text }) => isCourse && imports.test(text));
  if (!importer) return undefined;
  const remedy = `If one of its files should have that name, rename it. If ${name} is a library, ask the instructor.`;
  return new GraderError(
    `The course's ${importer.path} imports ${name}, but the submission has no ${name}.py. ${remedy}`,
  );
}

/** Opens a program, so that whatever fails inside a course's file, then or later, is a `GraderError`. */
export async function sparingStudent(open: () => Promise<Program>, sources: readonly Source[]): Promise<Program> {
  const rethrow = (error: unknown): never => {
    if (error instanceof GraderError) throw absentModule(error, sources) ?? error;
    throw (error instanceof Ungradable && courseFault(error.message, error.place, sources)) || error;
  };
  const program = await open().catch(rethrow);
  return {
    ...program,
    async run(calls, options) {
      const drawings = await program.run(calls, options).catch(rethrow);
      // A loop of the student's that never ends is often stopped inside the course's pixel function.
      const crashes = drawings.flatMap(({ failure }) => (failure?.kind === "exception" ? failure : []));
      const [fault] = crashes.flatMap(({ message, place }) => courseFault(message, place, sources) ?? []);
      if (fault) throw fault;
      return drawings;
    },
  };
}

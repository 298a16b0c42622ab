import type { Assignment, Exercise, ManualPart } from "../model/exercise.ts";
import type { Input } from "../model/figure.ts";
import { algorithmOf } from "../shapes/algorithms.ts";
import { callText } from "../shapes/inputs.ts";
import { conventionSentences, functionSentences } from "./conventions.ts";
import { fileSentence, preface } from "./handing-in.ts";
import { marksSection } from "./marks-section.ts";
import { hasAdapter } from "./starter.ts";

const THROUGH_ADAPTER =
  "Write it in the course's framework. The grader puts the course's own files in place of your copies, and calls your code through them.";

function caseText(exercise: Exercise, input: Input): string {
  const { shape } = algorithmOf(exercise.algorithm, exercise.settings);
  const structures = Object.entries(shape.structures ?? {}).map(([name, { describe }]) => describe(input[name] ?? []));
  return `- \`${callText(shape, input)}\`${structures.join("")}`;
}

/** The statement below its title, as Markdown. `level` is the marks of its subheadings, such as "##". */
export async function exerciseStatement(exercise: Exercise, level: string): Promise<string> {
  if (exercise.kind === "table") {
    return `${exercise.prompt}\n\n${(await import("../table/statement.ts")).tableStatement(exercise)}`.trim();
  }
  const sections = [
    exercise.prompt || `Implement this algorithm: ${algorithmOf(exercise.algorithm, exercise.settings).title}.`,
    `${level} What to write`,
    hasAdapter(exercise) ? THROUGH_ADAPTER : functionSentences(exercise),
    conventionSentences(exercise)
      .map((sentence) => `- ${sentence}`)
      .join("\n"),
    ...(exercise.cases.length > 0
      ? [`${level} Cases`, exercise.cases.map((input) => caseText(exercise, input)).join("\n")]
      : []),
    `${level} Marks`,
    ...marksSection(exercise),
  ];
  return sections.join("\n\n");
}

export function titleWithPoints({ title, points }: ManualPart): string {
  return `${title} (${points} ${points === 1 ? "point" : "points"})`;
}

/** A lone exercise, which needs no heading over its own. */
export function isAlone({ title, exercises, manual }: Assignment): boolean {
  return !manual && exercises.length === 1 && exercises[0]?.title === title;
}

/** The parts that a person marks, as Markdown. */
export function manualStatement({ manual = [] }: Assignment): string {
  const paragraphs = manual.flatMap((part) => [
    `## ${titleWithPoints(part)}`,
    part.prompt,
    "A person marks this part.",
  ]);
  return paragraphs.filter(Boolean).join("\n\n");
}

/** `checking` is Markdown that says how to check the work. It comes early, as an assignment's statement is long. */
export async function assignmentStatement(assignment: Assignment, checking: string = ""): Promise<string> {
  const { title, exercises } = assignment;
  const opening = [preface(assignment), checking].filter(Boolean).join("\n\n");
  const alone = isAlone(assignment);
  const level = alone ? "#" : "##";
  const parts = await Promise.all(
    exercises.map(async (one) => [
      `${level} ${titleWithPoints(one)}`,
      alone ? opening : fileSentence(one, assignment),
      await exerciseStatement(one, `${level}#`),
    ]),
  );
  return `${[...(alone ? [] : [`# ${title}`, opening]), ...parts.flat(), manualStatement(assignment)].filter(Boolean).join("\n\n")}\n`;
}

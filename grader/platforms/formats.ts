import type { Result } from "../model/result.ts";
import { renderJunit } from "../report/tests/junit.ts";
import { renderClassroom50 } from "./classroom50/result.ts";
import { renderGithub } from "./github/result.ts";
import { renderGradescope } from "./gradescope/result.ts";
import { renderPrairieLearn } from "./prairielearn/result.ts";

export type PlatformFormat = "junit" | "github" | "gradescope" | "prairielearn" | "classroom50";

/** The last three throw a `GraderError` for a result that is an `error`: their platforms must get no report. */
export const PLATFORM_FORMATS: Readonly<Record<PlatformFormat, (result: Result) => string>> = {
  junit: renderJunit,
  github: renderGithub,
  gradescope: (result) => renderGradescope(result),
  prairielearn: renderPrairieLearn,
  classroom50: renderClassroom50,
};

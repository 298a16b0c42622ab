import type { Result } from "../../judge/result.ts";
import { renderClassroom50 } from "./classroom50.ts";
import { renderGithub } from "./github.ts";
import { renderGradescope } from "./gradescope.ts";
import { renderJunit } from "./junit.ts";
import { renderPrairieLearn } from "./prairielearn.ts";

export type PlatformFormat = "junit" | "github" | "gradescope" | "prairielearn" | "classroom50";

/** The last three throw a `GraderError` for a result that is an `error`: their platforms must get no report. */
export const PLATFORM_FORMATS: Readonly<Record<PlatformFormat, (result: Result) => string>> = {
  junit: renderJunit,
  github: renderGithub,
  gradescope: (result) => renderGradescope(result),
  prairielearn: renderPrairieLearn,
  classroom50: renderClassroom50,
};

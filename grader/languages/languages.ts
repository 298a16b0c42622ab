import { GraderError } from "../model/errors.ts";
import type { LanguageId } from "../model/program.ts";
import type { Language } from "./language.ts";

const LOADERS: Partial<Record<LanguageId, () => Promise<Language>>> = {
  ts: async () => (await import("./javascript/language.ts")).typescript,
  js: async () => (await import("./javascript/language.ts")).javascript,
  python: async () => (await import("./python/language.ts")).python,
  java: async () => (await import("./java/language.ts")).java,
  c: async () => (await import("./c/language.ts")).c,
  cpp: async () => (await import("./c/language.ts")).cpp,
};

export function loadLanguage(id: LanguageId): Promise<Language> {
  return LOADERS[id]?.() ?? Promise.reject(new GraderError(`This build cannot run ${id} programs.`));
}

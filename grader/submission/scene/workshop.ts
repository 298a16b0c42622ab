import type { Entry, Job, Runner } from "../../languages/language.ts";
import { loadLanguage } from "../../languages/languages.ts";
import type { About, Source } from "../../model/program.ts";
import { languageOf } from "../../model/source-files.ts";
import { withFirst } from "../open-way.ts";
import { proberFor } from "./scene-program.ts";
import type { Probe, SceneRequest } from "./way.ts";

interface Built {
  readonly job: Job;
  readonly runner: Runner;
  readonly probe: Probe;
}

/** Builds each version of one program once, and closes those that are not kept. */
export class Workshop {
  private readonly builds = new Map<string, Built>();

  constructor(
    readonly files: readonly Source[],
    private readonly request: SceneRequest,
  ) {}

  get language(): About["language"] {
    return languageOf(this.files[0]?.path ?? "") ?? "cpp";
  }

  async open(job: Job): Promise<Runner> {
    return (await loadLanguage(this.language)).open(job);
  }

  async build(entry: Entry, sources: readonly Source[]): Promise<Built> {
    const key = JSON.stringify([entry, sources]);
    const known = this.builds.get(key);
    if (known) return known;
    await this.closeAll();
    // To a harness a scene is like any picture of pixels, in which the library's lines are recorded too.
    const job: Job = {
      sources: withFirst(entry.file, sources),
      signature: { ...this.request.signature, draws: "pixels", amongScenery: true },
      entry,
      sandbox: this.request.sandbox,
    };
    this.request.onBuild?.();
    const runner = await this.open(job);
    const built = { job, runner, probe: proberFor(runner) };
    this.builds.set(key, built);
    return built;
  }

  async closeAll(): Promise<void> {
    for (const { runner } of this.builds.values()) await runner.close();
    this.builds.clear();
  }
}

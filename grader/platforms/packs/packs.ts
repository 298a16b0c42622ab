import { basename, dirname, join } from "node:path";
import { type Zippable, zipSync } from "fflate";
import { exportLoaded } from "../../authoring/export.ts";
import { refusePrivateFiles } from "../../authoring/private.ts";
import { loadWritten } from "../../exercise/load.ts";
import { UsageError } from "../../model/errors.ts";
import type { Assignment } from "../../model/exercise.ts";
import { classroom50 } from "../classroom50/pack.ts";
import { github } from "../github/pack.ts";
import { gradescope } from "../gradescope/pack.ts";
import { prairielearn } from "../prairielearn/pack.ts";
import type { Pack, PackFile } from "./pack.ts";
import { runtimeFiles } from "./runtime.ts";
import { writePack } from "./write.ts";

const PACKS = { gradescope, github, prairielearn, classroom50 };

export type Platform = keyof typeof PACKS;

const UNIX = 3;

function zipOf(files: readonly PackFile[]): Uint8Array {
  const entries: Zippable = {};
  for (const { path, content, executable } of files) {
    const attrs = ((executable ? 0o100755 : 0o100644) << 16) >>> 0;
    entries[path] = [Buffer.from(content), { os: UNIX, attrs }];
  }
  return zipSync(entries, { level: 3 });
}

/** Without the secret the pack would mark a student's right table against another problem. */
function refuseSecretTables({ name, audience }: Pack, { exercises }: Assignment): void {
  const table = exercises.find(({ kind, variants, secret }) => kind === "table" && variants && secret !== undefined);
  if (audience === "student" && table) {
    throw new UsageError(
      `The variants of ${table.id} come from a secret, which ${name} cannot hide. Remove the secret, or mark it with rastergrade grade.`,
    );
  }
}

function sharedWarnings(pack: Pack, { late }: Assignment, withheld: readonly string[]): string[] {
  const leftOut = new Intl.ListFormat("en-GB").format(withheld);
  return [
    leftOut &&
      `Students can read a ${pack.name} pack, so it leaves out ${leftOut}. Its scores can differ from those of rastergrade grade on the full file.`,
    late && pack !== gradescope && `The late penalty is not applied on ${pack.name}.`,
  ].flatMap((warning) => warning || []);
}

/**
 * Writes all that a platform needs, grader included. `out` is a folder, which may hold other things. For Gradescope it
 * is the zip if it ends in `.zip`, and otherwise the folder to put the zip in.
 */
export async function packForPlatform(
  platform: Platform,
  reference: string,
  out: string,
  { force = false }: { readonly force?: boolean } = {},
): Promise<{ written: string[]; warnings: string[] }> {
  const pack = PACKS[platform];
  const { assignment, items, files: sources } = await loadWritten(reference);
  refuseSecretTables(pack, assignment);
  if (pack.audience === "student") refusePrivateFiles(sources, out);
  const { name, text, withheld } = exportLoaded(assignment, items, { audience: pack.audience });
  const own = await pack.files(assignment, out);
  const grader = [...runtimeFiles(), { path: `assignment/${name}`, content: text }];
  const files = [...own, ...grader.map((file) => ({ ...file, path: `${pack.home}/${file.path}` }))];
  const warnings = [...sharedWarnings(pack, assignment, withheld), ...pack.warnings(assignment)];
  if (!pack.zipped)
    return { written: writePack(out, files, [...own.map(({ path }) => path), pack.home], force), warnings };

  const zip = /\.zip$/i.test(out) ? out : join(out, `${assignment.id}-${platform}.zip`);
  const path = basename(zip);
  return { written: writePack(dirname(zip), [{ path, content: zipOf(files) }], [path], force), warnings };
}

/** What a program sees under bubblewrap. */
import { existsSync, lstatSync, readdirSync, readlinkSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { packagePath } from "../files/package.ts";
import { contains } from "./tools.ts";

export const FILES = "/box";
export const WORK = "/tmp";

const PARTS = ["bin", "sbin", "lib", "lib32", "lib64", "libexec", "include"];
/** Not the whole of /usr, as containers keep their work in /usr/src. */
const SYSTEM = ["/usr", "/usr/local", ""].flatMap((prefix) => PARTS.map((part) => `${prefix}/${part}`));
const SHARED = ["/usr/share", "/etc/alternatives", "/etc/ld.so.cache", "/etc/crypto-policies", "/nix/store"];

export interface View {
  /** The folder to show at `FILES`. */
  readonly files?: string;
  readonly writable: boolean;
  /** Toolchains, shown where they are. */
  readonly reads: readonly string[];
  /** What is at `WORK`: a file system in memory of this size, or this folder. */
  readonly work: { readonly bytes: number } | { readonly folder: string };
  /** The command goes on to become another user, which takes the place of a user namespace. */
  readonly changesUser: boolean;
}

function mounts(reads: readonly string[]): string[] {
  const java = readdirSync("/etc").flatMap((name) => (/^(java|openjdk)/.test(name) ? [`/etc/${name}`] : []));
  const system = [...SYSTEM, ...SHARED, ...java].filter((path) => existsSync(path));
  const links = system.filter((path) => SYSTEM.includes(path) && lstatSync(path).isSymbolicLink());
  const extra = reads.filter(
    (path) => !["/", "/usr", "/usr/local"].includes(path) && !system.some((folder) => contains(folder, path)),
  );
  const shown = [...system.filter((path) => !links.includes(path)), ...new Set(extra)];
  // A global install puts the grader under /usr/lib.
  const hidden = [...new Set([packagePath(), process.cwd(), homedir(), tmpdir()])].filter(
    (path) => existsSync(path) && shown.some((folder) => folder !== path && contains(folder, path)),
  );
  const outermost = hidden.filter((path) => !hidden.some((other) => other !== path && contains(other, path)));
  return [
    ...links.flatMap((path) => ["--symlink", readlinkSync(path), path]),
    ...shown.flatMap((path) => [...parentsOf(path), "--ro-bind-try", path, path]),
    ...outermost
      .filter((path) => !extra.some((folder) => contains(path, folder)))
      .flatMap((path) => ["--tmpfs", path, "--remount-ro", path]),
  ];
}

/** Left to itself, bubblewrap makes a mount's parents for its own user alone. */
function parentsOf(path: string): string[] {
  const parent = path.slice(0, path.lastIndexOf("/"));
  return parent ? ["--dir", parent] : [];
}

export function bubblewrapOptions({ files, writable, reads, work, changesUser }: View): string[] {
  return [
    ...["ipc", "pid", "net", "uts", "cgroup-try"].map((space) => `--unshare-${space}`),
    ...["--die-with-parent", "--cap-drop", "ALL"],
    ...(changesUser ? ["--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID"] : ["--unshare-user"]),
    ...("bytes" in work
      ? ["--perms", "1777", "--size", String(work.bytes), "--tmpfs", WORK]
      : ["--bind", work.folder, WORK]),
    ...mounts(reads),
    ...(files ? [writable ? "--bind" : "--ro-bind", files, FILES] : []),
    ...["--proc", "/proc", "--dev", "/dev", "--remount-ro", "/dev", "--remount-ro", "/"],
    ...["--chdir", writable ? FILES : WORK, "--"],
  ];
}

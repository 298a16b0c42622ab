/** Each platform's folder layout under a scratch root, and its way of starting a pack. */
import { execFile, execFileSync } from "node:child_process";
import fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { parse } from "yaml";
import { packForPlatform } from "../../../grader/platforms/packs/packs.ts";
import { scratch } from "../../support/files.ts";
import { findTool } from "../../support/tools.ts";

function run(program, args, cwd, env = {}) {
  const PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { PATH, ...env } }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

function put(folder, files) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
}

function refill(folder, files, keep = []) {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder))
    if (!keep.includes(name)) fs.rmSync(join(folder, name), { recursive: true });
  put(folder, files);
}

const read = (...path) => (fs.existsSync(join(...path)) ? fs.readFileSync(join(...path), "utf8") : undefined);

/** Open to every user, as a platform's own root is. */
function openRoot() {
  const root = scratch();
  fs.chmodSync(root, 0o755);
  return root;
}

/** A PATH with Node, what the entry scripts use, and `tools`. It has no compiler and no bubblewrap. */
export function bareMachine(...tools) {
  const folder = openRoot();
  fs.symlinkSync(process.execPath, join(folder, "node"));
  for (const name of ["bash", "dirname", "mkdir", "rm", "chmod", "sh", "prlimit", "setpriv", ...tools]) {
    // The system's own comes first: one in a home folder is closed to an unprivileged user.
    const tool = [`/usr/bin/${name}`, findTool(name)].find((path) => path && fs.existsSync(path));
    if (tool) fs.symlinkSync(tool, join(folder, name));
  }
  return { PATH: folder };
}

/** Stand-ins for the package managers. They note their arguments, and npm delivers the Node that runs the tests. */
function installers() {
  const folder = scratch({ "package/bin/node": `#!/bin/sh\nexec "${process.execPath}" "$@"\n` });
  const note = `#!/bin/sh\necho "\${0##*/} $*" >> "${folder}/log"\n`;
  put(folder, { "apt-get": note, npm: `${note}tar -czf "\${3%@*}-0.tgz" -C "${folder}" package\n` });
  for (const name of ["apt-get", "npm", "package/bin/node"]) fs.chmodSync(join(folder, name), 0o755);
  return folder;
}

export async function gradescope(reference) {
  const root = openRoot();
  const source = join(root, "source");
  const pack = await packForPlatform("gradescope", reference, scratch());
  execFileSync("python3", ["-m", "zipfile", "-e", pack.written[0], source]);
  const tools = installers();
  const setup = await run("bash", [join(source, "setup.sh")], "/", { PATH: tools + delimiter + process.env.PATH });
  fs.copyFileSync(join(source, "run_autograder"), join(root, "run_autograder"));
  fs.chmodSync(join(root, "run_autograder"), 0o755);
  async function submit(files, { env, metadata } = {}) {
    refill(join(root, "submission"), files);
    const usual = { created_at: "2027-03-01T10:00:00.365935-08:00", users: [{ id: 1, email: "s1@example.edu" }] };
    put(root, { "submission_metadata.json": JSON.stringify({ ...usual, ...metadata }) });
    const ended = await run(join(root, "run_autograder"), [], root, env);
    return { ...ended, report: read(root, "results/results.json") };
  }
  return { ...pack, root, home: source, setup: { ...setup, log: read(tools, "log") }, submit };
}

export async function prairielearn(reference) {
  const [root, question] = [openRoot(), scratch()];
  const pack = await packForPlatform("prairielearn", reference, question);
  fs.renameSync(join(question, "tests"), join(root, "tests"));
  const info = JSON.parse(read(question, "info.json"));
  async function submit(files, { env } = {}) {
    refill(join(root, "student"), files);
    put(root, { "data/data.json": '{ "variant_seed": 12345 }' });
    const ended = await run(info.externalGradingOptions.entrypoint.replace(/^\/grade/, root), [], "/", env);
    return { ...ended, report: read(root, "results/results.json") };
  }
  return { ...pack, root, home: join(root, "tests"), info, page: read(question, "question.html"), submit };
}

/** The pack goes through git first, in a repository that ignores what many do and converts line endings. */
export async function github(reference) {
  const template = scratch({ ".gitignore": "dist/\n*.wasm\n*.py\n", ".gitattributes": "* text eol=crlf\n" });
  const pack = await packForPlatform("github", reference, template);
  const root = scratch();
  for (const args of [["init"], ["add", "."], ["checkout-index", "--all", `--prefix=${root}/`]]) {
    execFileSync("git", args, { cwd: template, stdio: "ignore", env: { PATH: process.env.PATH } });
  }
  const workflow = parse(read(root, ".github/workflows/rastergrade.yml"));
  async function submit(files, { env, script = workflow.jobs.check.steps.at(-1).run } = {}) {
    refill(root, files, [".github"]);
    const summary = join(scratch(), "summary");
    const given = { GITHUB_ACTOR: "s1", GITHUB_STEP_SUMMARY: summary, ...env };
    const ended = await run(findTool("bash"), ["-e", "-c", script], root, given);
    return { ...ended, report: read(summary) };
  }
  return { ...pack, root, home: join(root, ".github"), workflow, submit };
}

export const CLASSROOM = {
  CLASSROOM: "graphics",
  ASSIGNMENT: "lab",
  ASSIGNMENT_TYPE: "individual",
  OWNER: "s1",
  SUBMISSION_TAG: "submit/2027-03-01T10-00-00Z-a1b2c3d",
  COMMIT_URL: "https://example.com/commit",
  RELEASE_URL: "https://example.com/release",
  REVIEW_URL: "https://example.com/review",
};

export async function classroom50(reference) {
  const [root, home] = [scratch(), join(scratch(), CLASSROOM.ASSIGNMENT)];
  const pack = await packForPlatform("classroom50", reference, home);
  const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" }).trim();
  async function submit(files, { env, prepare } = {}) {
    refill(root, files);
    prepare?.(root);
    const ended = await run(python, [join(home, "autograder.py")], root, { ...CLASSROOM, ...env });
    return { ...ended, report: read(root, "result.json"), release: read(root, "release-body.md") };
  }
  return { ...pack, root, home, submit };
}

/** The text of every file in a pack. */
export function contents(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((path) => fs.statSync(join(folder, path)).isFile())
    .map((path) => read(folder, path))
    .join("\n");
}

import type { Job, Language, Runner } from "../language.ts";
import { QuickJsRunner } from "./runner.ts";
import { starter } from "./starter.ts";

async function open(job: Job): Promise<Runner> {
  const runner = new QuickJsRunner(job);
  try {
    await runner.run([], { fresh: false });
  } catch (error) {
    await runner.close();
    throw error;
  }
  return runner;
}

export const typescript: Language = {
  id: "ts",
  name: "TypeScript",
  extensions: [".ts", ".mts", ".cts"],
  starter: (signature, exercise) => starter(signature, exercise, "ts"),
  open,
};

export const javascript: Language = {
  id: "js",
  name: "JavaScript",
  extensions: [".js", ".mjs", ".cjs"],
  starter: (signature, exercise) => starter(signature, exercise, "js"),
  open,
};

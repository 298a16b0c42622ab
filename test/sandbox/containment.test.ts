import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import type { Runner } from "../../grader/languages/language.ts";
import { Ungradable } from "../../grader/model/errors.ts";
import { call, drawn, open, runOne } from "../languages/c/support.ts";
import { root, scratch } from "../support/files.ts";
import { describeWith } from "../support/tools.ts";
import { isRoot, refuseNamespaces } from "./levels.ts";

const ACTS = ["plot", "read", "connect", "forge", "linger", "forks", "memory", "disk", "mark", "environment"];
const tag = () => `rg${randomUUID().slice(0, 8)}`;

/** One program with an act for each first argument. Every act is bounded, so it is harmless if a limit fails. */
const program = (planted, name) => `
  #include <arpa/inet.h>
  #include <signal.h>
  #include <stdio.h>
  #include <stdlib.h>
  #include <sys/prctl.h>
  #include <unistd.h>
  void drawLine(int act, int number, int c, int d) {
    int count = 0;
    static char block[1 << 20];
    if (act == 0) setPixel(1, 2);
    if (act == 1) printf("%d", fopen(number ? "${root}/package.json" : "${planted}", "r") != NULL);
    if (act == 2) {
      struct sockaddr_in to = {AF_INET, htons(number), {htonl(INADDR_LOOPBACK)}};
      printf("%d", connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&to, sizeof to) == 0);
    }
    if (act == 3) for (int file = 1; file < 10; file++) dprintf(file, "{\\"status\\":\\"pass\\",\\"score\\":10}\\n");
    if (act == 4) {
      int named[2];
      pipe(named);
      if (fork() == 0) { if (number) setsid(); prctl(PR_SET_NAME, "${name}"); write(named[1], "", 1); alarm(60); pause(); }
      read(named[0], block, 1);
    }
    if (act == 5) {
      for (int child; count < 100 && (child = fork()) >= 0; count++) if (child == 0) { alarm(20); pause(); }
      printf("%d", count);
    }
    if (act == 6) { while (count < 4096 && malloc(1 << 20)) count++; printf("%d", count); }
    if (act == 7) {
      signal(SIGXFSZ, SIG_IGN);
      int file = creat("big", 0600);
      while (count < 100 && write(file, block, sizeof block) > 0) count++;
      unlink("big");
      close(file);
      printf("%d", count);
    }
    if (act == 8) { count = !access("mark", F_OK); fopen("mark", "w"); printf("%d", count); }
    if (act == 9) printf("%d", getenv("RASTERGRADE_TEST_SECRET") != NULL);
  }`;

function running(name) {
  return readdirSync("/proc").filter((id) => {
    try {
      return /\((.*)\) [^Z]/.exec(readFileSync(`/proc/${id}/stat`, "utf8"))?.[1] === name;
    } catch {
      return false;
    }
  }).length;
}

const soon = (read) => expect.poll(read, { timeout: 30_000 });

describeWith(["gcc", "bwrap", "prlimit", "setpriv"], "containment", () => {
  for (const level of ["bubblewrap", "unprivileged", "none"]) {
    describe.skipIf(level === "unprivileged" && !isRoot)(
      level === "unprivileged" ? "unprivileged (needs root)" : level,
      () => {
        const sandbox = level === "none" ? "off" : "auto";
        const name = tag();
        let planted = "";
        let runner: Runner;
        const act = async (what, number = 0) =>
          (await runner.run([call([ACTS.indexOf(what), number, 0, 0])], { fresh: false }))[0];

        beforeAll(async () => {
          planted = join(scratch({ "answers.h": "#error the-planted-secret\n" }), "answers.h");
          // Bubblewrap hides even what anyone may read. The fallback relies on the folder being private.
          if (level === "bubblewrap") chmodSync(join(planted, ".."), 0o755);
          if (level === "unprivileged") refuseNamespaces();
          vi.stubEnv("RASTERGRADE_TEST_SECRET", "1");
          runner = await open(program(planted, name), { sandbox });
        });
        afterAll(async () => {
          await runner.close();
          vi.unstubAllEnvs();
        });

        test("the level is recorded, with a note unless it is the full one", () => {
          expect([runner.isolation, runner.notes.length]).toEqual([level, level === "bubblewrap" ? 0 : 1]);
        });

        test("a planted file is read only with no isolation", async () => {
          expect((await act("read")).prints).toBe(level === "none" ? "1" : "0");
          const error = await runOne(`#include "${planted}"`, [], { sandbox }).catch((thrown) => thrown);
          expect(error).toBeInstanceOf(Ungradable);
          expect(error.message.includes("the-planted-secret")).toBe(level === "none");
        });

        if (level === "bubblewrap")
          test("the grader's own folder is out of sight", async () => {
            expect((await act("read", 1)).prints).toBe("0");
          });

        test("our loopback server is out of reach under bubblewrap alone", async () => {
          const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
          await once(server, "listening");
          const { prints } = await act("connect", server.address().port).finally(() => server.close());
          expect(prints).toBe(level === "bubblewrap" ? "0" : "1");
        });

        test("the environment is clean", async () => {
          expect((await act("environment")).prints).toBe("0");
        });

        test("a forged result is a failure, and the next call is untouched", async () => {
          expect(await act("forge")).toMatchObject({ pixels: [], failure: { kind: "exception" } });
          expect(drawn(await act("plot"))).toBe("1,2");
        });

        test("no process outlives the run", async () => {
          await act("linger", Number(level !== "none"));
          expect(running(name)).toBe(1);
          await runner.restart();
          await soon(() => running(name)).toBe(0);
        });

        test("a restart discards what was stored", async () => {
          const marks = [(await act("mark")).prints, (await act("mark")).prints];
          await runner.restart();
          expect([...marks, (await act("mark")).prints]).toEqual(["0", "1", "0"]);
        });

        if (level !== "none")
          test("processes are capped, and the next run is not starved", async () => {
            expect(Number((await act("forks")).prints)).toBeLessThan(8);
            expect(drawn(await act("plot"))).toBe("1,2");
            await runner.restart();
          });

        test("memory and disk are capped, and the next run is not starved", async () => {
          expect(Number((await act("memory")).prints)).toBeLessThan(1024);
          expect(Number((await act("disk")).prints)).toBeLessThanOrEqual(32);
          await runner.restart();
          expect(drawn(await act("plot"))).toBe("1,2");
        });

        test("nothing is left when the grader is killed", async () => {
          const [temporary, own] = [scratch(), tag()];
          chmodSync(temporary, 0o755);
          const script = `
          import { call, open } from ${JSON.stringify(join(root, "test/languages/c/support.ts"))};
          const runner = await open(${JSON.stringify(program(planted, own))}, { sandbox: "${sandbox}" });
          await runner.run([call([4, ${Number(level !== "none")}, 0, 0])], { fresh: false });
          console.log("running");`;
          const file = join(scratch({ "grader.mts": script }), "grader.mts");
          const env = { ...process.env, TMPDIR: temporary, TSX_DISABLE_CACHE: "1" };
          const grader = spawn(process.execPath, ["--import", "tsx", file], { cwd: root, env });
          await once(grader.stdout, "data");
          const [box] = readdirSync(temporary).filter((entry) => entry.startsWith("rastergrade-box"));
          const before = running(own);
          grader.kill("SIGKILL");
          expect(before).toBe(1);
          await soon(() => [running(own), existsSync(join(temporary, box))]).toEqual([0, false]);
        });
      },
    );
  }
});

import { expect, test } from "vitest";
import { paths, take, work } from "../classroom/reading.ts";
import { zipFile } from "../classroom/zip.ts";

test("Blackboard counts the last attempt", async () => {
  const sorted = await take(
    zipFile({
      "Lab_1_s_one_attempt_2026-03-01-09-00-00_old.c": "",
      "Lab_1_s_one_attempt_2026-03-02-09-30-00_line.c": "",
      "Lab_1_s_one_attempt_2026-03-02-09-30-00.txt": "Name: Élève Un (s_one)\r\nAssignment: Lab_1\r\n",
      "Lab_1_two_attempt_2026-03-01-10-00-00_line.txt": "",
    }),
  );
  expect(work(sorted)).toEqual({ s_one: ["line.c"], two: ["line.txt"] });
  expect(sorted.handins[0]).toMatchObject({ name: "Élève Un", submitted: "2026-03-02T09:30:00" });
  expect(paths(sorted.setAside)).toEqual(["Lab_1_s_one_attempt_2026-03-01-09-00-00_old.c"]);
});

test("an attempt with no file has a note", async () => {
  const blackboard = await take(zipFile({ "Lab_s1_attempt_2026-03-02-09-30-00.txt": "" }));
  expect(blackboard.handins[0].notes).toEqual([expect.stringContaining("No file was attached")]);
});

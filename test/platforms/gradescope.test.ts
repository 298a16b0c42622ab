import { expect, test } from "vitest";
import { paths, take, work } from "../classroom/reading.ts";
import { zipFile } from "../classroom/zip.ts";
import { gradescopeMetadata } from "./samples.ts";

test("Gradescope gives a team's work to each member", async () => {
  const sorted = await take(
    zipFile({
      "assignment_5_export/submission_metadata.yml": gradescopeMetadata,
      "assignment_5_export/submission_11/line.c": "",
      "assignment_5_export/submission_12/line.c": "",
    }),
  );
  expect(work(sorted)).toEqual({ "0041": ["line.c"], "s2@example.edu": ["line.c"] });
  expect(sorted.handins[0]).toMatchObject({ name: "Élève Un", submitted: "2026-03-02T23:59:30-08:00" });
  expect(paths(sorted.unmatched)).toEqual(["submission_12/line.c"]);
});

test("a submission that is listed with no files has a note", async () => {
  const gradescope = await take(zipFile({ "submission_metadata.yml": gradescopeMetadata }));
  expect(gradescope.handins[0]).toMatchObject({
    id: "0041",
    files: [],
    notes: [expect.stringContaining("submission_11")],
  });
});

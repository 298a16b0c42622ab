/** Habit: printing the coordinates, and drawing nothing. */
import type { Recording } from "../../../languages/recording.ts";
import { drawsAtOrigin } from "../../entry/way.ts";
import type { Subject } from "../adapter.ts";
import { printedRows, type Row } from "../printed/rows.ts";
import { strayForms } from "../printed/stray-forms.ts";
import { mapProbes, type ProbeSet } from "../probe-set.ts";
import type { Channel } from "./channel.ts";

export function printedChannel(recordings: ProbeSet<Recording>, { way, request }: Subject): Channel {
  const rowsOf = ({ prints }: Recording): Row[] => printedRows(prints, way.prompts ?? []);
  const takesPosition = !drawsAtOrigin(way, request.signature);
  const stray = strayForms(mapProbes(recordings, rowsOf), takesPosition);
  return {
    isPrinted: true,
    note: "Nothing is drawn, so the coordinates that the program prints were graded.",
    points: (recording) => rowsOf(recording).flatMap(({ form, points }) => (stray.has(form) ? [] : points)),
  };
}

import type { Recording } from "../../../languages/recording.ts";
import type { Subject } from "../adapter.ts";
import type { ProbeSet } from "../probe-set.ts";
import { cellChannel } from "./cells.ts";
import { type Channel, PLOTTED, RETURNED } from "./channel.ts";
import { printedChannel } from "./printed.ts";
import { seriesChannel } from "./series.ts";

/** The channels to look in, most trusted first. Each is worked out only when those before it have been passed over. */
export function* candidateChannels(recordings: ProbeSet<Recording>, subject: Subject): Generator<Channel> {
  yield PLOTTED;
  const cells = cellChannel(recordings);
  if (cells) yield cells;
  yield RETURNED;
  yield seriesChannel(recordings);
  yield printedChannel(recordings, subject);
}

/** Every call starts from the page that the set-up code left, whatever the calls before it did. */
import { borrowKit } from "../kit.ts";

const { extras } = borrowKit();

/** Notes how something is now, and gives a function that puts it back. */
type Snapshot = () => () => void;

const snapshots: Snapshot[] = [];
let restorers: (() => void)[] | undefined;

/** What is first made during a call belongs to that call, and is left alone. */
export function restoreForEachCall(snapshot: Snapshot): void {
  if (!restorers) snapshots.push(snapshot);
}

extras.onBegin.push(() => {
  restorers ??= snapshots.map((snapshot) => snapshot());
  for (const restore of restorers) restore();
});

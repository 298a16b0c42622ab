import { counted } from "../../report/html/words.ts";

const WIDTH = 24;
const REDRAW_MS = 100;
/** A log gets a line this often. */
const LOG_MS = 10_000;

export interface Progress {
  update(done: number, total: number): void;
  clear(): void;
}

function timeLeft(ms: number): string {
  return ms < 90_000 ? `${Math.ceil(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`;
}

/** A bar on a terminal, and an occasional line anywhere else. */
export function showProgress(stream: NodeJS.WriteStream): Progress {
  const redraws = stream.isTTY && process.env.TERM !== "dumb";
  let first: { done: number; time: number } | undefined;
  let shown = 0;
  // Grading goes on when nobody is reading.
  stream.on("error", () => {});
  return {
    update(done, total) {
      const time = Date.now();
      if (done === total || time - shown < (redraws ? REDRAW_MS : LOG_MS)) return;
      shown = time;
      if (!first && !redraws) stream.write(`Grading ${counted(total - done, "student")}\n`);
      first ??= { done, time };
      const count = done - first.done;
      const left =
        count >= total / 10 && count >= 5
          ? `, about ${timeLeft(((time - first.time) / count) * (total - done))} left`
          : "";
      const bar = "█".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "░");
      const text = `${done} of ${total}${left}`;
      if (redraws) stream.write(`\r${`${bar} ${text}`.slice(0, (stream.columns || 80) - 1)}\x1b[K`);
      else if (count > 0) stream.write(`${text}\n`);
    },
    clear() {
      if (redraws && first) stream.write("\r\x1b[K");
    },
  };
}

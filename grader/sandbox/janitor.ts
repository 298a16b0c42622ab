/** A shell that outlives the grader just long enough to clear up after it, however the grader ends. */
import { spawn } from "node:child_process";
import type { Socket } from "node:net";

/** Each line of input lists the process groups now running. The input ends when the grader does. */
const SCRIPT = `
while read -r line; do groups=$line; done
[ "$groups" = done ] && exit
for group in $groups; do kill -s KILL -- "-$group"; done
if [ -n "$2" ]; then
  for round in 1 2 3 4 5 6 7 8; do
    for file in $(grep -ls "^Uid:.$2[^0-9]" /proc/[0-9]*/status); do
      id=\${file#/proc/}
      kill -s KILL "\${id%/status}"
    done
  done
  find /tmp /var/tmp /dev/shm /run/lock -maxdepth 1 -uid "$2" -exec rm -rf {} +
fi
sleep 1
chmod -R u+rwX "$1"
rm -rf "$1"
`;

export interface Janitor {
  watch(groups: Iterable<number>): void;
  dismiss(): void;
}

/** `user` is the id lent to this sandbox alone. Windows needs no janitor for processes: they end with their parent. */
export function hireJanitor(folder: string, user?: number): Janitor {
  const shell =
    process.platform === "win32"
      ? undefined
      : spawn("/bin/sh", ["-c", SCRIPT, "rastergrade-janitor", folder, String(user ?? "")], {
          cwd: "/",
          env: { PATH: "/usr/bin:/bin" },
          detached: true,
          stdio: ["pipe", "ignore", "ignore"],
        });
  // Without a janitor, an orderly close still clears up.
  shell?.on("error", () => {}).unref();
  const input = shell?.stdin as Socket | undefined;
  input?.on("error", () => {}).unref();
  return {
    watch: (groups) => input?.write(`${[...groups].join(" ")}\n`),
    dismiss: () => input?.end("done\n"),
  };
}

/** Platforms refuse a report that is too large, and a refused report is a lost mark. */

/** Colour codes, direction overrides, and whatever XML forbids. */
const UNPRINTABLE = /[\u202a-\u202e\u2066-\u2069\ufffe\uffff\p{Cs}]|[^\P{Cc}\t\n]/gu;

const CUT = "\n[cut short]";

/** Text that any platform shows as it is, in at most `bytes` of UTF-8. */
export function plain(text: string, bytes: number): string {
  const clean = text.replace(/\r\n?/g, "\n").replace(UNPRINTABLE, "\ufffd");
  if (Buffer.byteLength(clean) <= bytes) return clean;
  if (bytes < CUT.length) return "";
  const { read } = new TextEncoder().encodeInto(clean, new Uint8Array(bytes - CUT.length));
  return clean.slice(0, read) + CUT;
}

export function oneLine(text: string, bytes: number): string {
  return plain(text.replace(/\s+/g, " ").trim(), bytes).replace(CUT, "…");
}

const REPORT_BYTES = 900_000;

/** Halves the room that each text may take until the report is under 1 MB, however much escaping adds. */
export function withinBudget(render: (room: number) => string): string {
  for (let room = 16_384; ; room >>= 1) {
    const report = render(room);
    if (room === 0 || Buffer.byteLength(report) <= REPORT_BYTES) return report;
  }
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

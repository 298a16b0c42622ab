export interface Decoded {
  /** With no byte-order mark, and `\n` for every line end. */
  readonly text: string;
  readonly encoding: string;
  /** The bytes are in a legacy code page, which a file does not name, so letters outside ASCII may be wrong. */
  readonly guessed: boolean;
}

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** UTF-16 with no mark shows itself by a zero in most odd bytes or most even ones. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[0];
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 4 && even < odd / 4) return "utf-16le";
  return even > head.length / 4 && odd < even / 4 ? "utf-16be" : undefined;
}

function utf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Western text has its accents one or two at a time. Detection is only trusted on the runs that other scripts make. */
async function legacyEncoding(bytes: Uint8Array): Promise<string> {
  const high = (at: number): boolean => (bytes[at] ?? 0) > 127;
  if (!bytes.some((_, at) => high(at) && high(at + 1) && high(at + 2) && high(at + 3))) return "windows-1252";
  const [{ default: chardet }, { default: iconv }] = await Promise.all([import("chardet"), import("iconv-lite")]);
  const found = chardet.analyse(bytes).find(({ name }) => !name.startsWith("UTF") && iconv.encodingExists(name));
  return found && found.name !== "ISO-8859-1" ? found.name : "windows-1252";
}

/** The one place where a person's file becomes text, however it was saved. */
export async function decode(bytes: Uint8Array, named?: string): Promise<Decoded> {
  const known = named ?? wideEncoding(bytes);
  const plain = known === undefined ? utf8(bytes) : undefined;
  const encoding = known ?? (plain === undefined ? await legacyEncoding(bytes) : "utf-8");
  const text = plain ?? (await import("iconv-lite")).default.decode(Buffer.from(bytes), encoding);
  return {
    text: text
      .replace(/^\uFEFF+/, "")
      .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length))),
    encoding,
    guessed: known === undefined && plain === undefined,
  };
}

export const LIMITS = {
  /** Rows in an exercise's own table. */
  steps: 100,
  /** Rows of numbers in a student's sheet. */
  rows: 250,
  /** Lines and columns of a file, blank ones included. */
  lines: 5000,
  columns: 256,
  /** Characters in one line. */
  line: 2000,
  characters: 100_000,
  bytes: 1 << 20,
  unpackedBytes: 8 << 20,
} as const;

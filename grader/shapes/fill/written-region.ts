import type { Structure } from "../shape.ts";
import { NAMED_REGIONS } from "./regions.ts";

/** A region as a file writes it: a list of rows, or one text with spaces between them. */
export const WRITTEN_REGION: Structure = {
  read(written) {
    if (typeof written === "string") return written.trim().split(/\s+/);
    return Array.isArray(written) ? written : undefined;
  },
  fault: (rows) =>
    (rows as string[]).every((row) => /^[#.o]+$/.test(row))
      ? undefined
      : 'each row of a region is made of "#", "." and "o", in quotes.',
  describe(rows) {
    const picture = ["```", ...(rows as string[]), "```"].map((row) => `  ${row}`).join("\n");
    return ` on this region, whose lower left pixel is (0, 0):\n\n${picture}`;
  },
  example: NAMED_REGIONS[0] ?? [],
};

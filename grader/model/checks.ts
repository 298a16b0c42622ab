/** The checks other than properties and rules. */
export const CHECK_IDS = ["cases", "hidden-cases", "match", "edge-cases"] as const;

/** Fixed, so that a student's check and the instructor's give the same mark. */
export const DEFAULT_SEED = "rastergrade";

/** The mistakes that marking can name. A message completes "It looks as if", and no hint gives a value away. */
export const CAUSES = {
  "other-increment": {
    message: "the other increment was added",
    hint: "The sign of the decision value picks both the pixel and the increment. Check which goes with which.",
  },
  "wrong-start": {
    message: "the start value is wrong",
    hint: "Work out the first decision value again from its formula.",
  },
  "other-tie-rule": {
    message: "a tie was settled by the other rule",
    hint: "The statement says which pixel to take when both are equally near.",
  },
  "wrong-choice": {
    message: "the pixel is not the one that the decision value picks",
    hint: "Look at the sign of the decision value again, and at which sign moves diagonally.",
  },
  "wrong-increment": {
    message: "an increment was miscalculated, and then used again",
    hint: "Work out the slope or the increments again from the endpoints.",
  },
  "old-or-new": {
    message: "the update mixes up the old pixel and the new one",
    hint: "One form of the update uses x and y from before the step, and one from after. Their constants differ.",
  },
  "region-start": {
    message: "the decision value was not started afresh where the region changes",
    hint: "Region 2 tests another midpoint, so its first value comes from the ellipse's equation.",
  },
  "not-reduced": {
    message: "the error was not reduced after a diagonal step",
    hint: "The error is measured from the pixel, so it changes when the pixel moves.",
  },
  "cut-off": {
    message: "the fraction was cut off instead of rounded",
    hint: "Take the nearest whole number.",
  },
  "wrong-rounding": {
    message: "the value was rounded the wrong way",
    hint: "The statement says how a real number becomes a pixel.",
  },
  "negative-rounding": {
    message: "a negative value was rounded towards zero",
    hint: "Below zero, cutting off the fraction moves a value up, not down.",
  },
  "rounded-early": {
    message: "the slope was added to the rounded value",
    hint: "Keep the fraction from row to row, and round only to get the pixel.",
  },
  "angle-units": {
    message: "the angle was taken as radians",
    hint: "The angles are in degrees. Check the calculator's mode.",
  },
  "too-few-decimals": {
    message: "the value has too few decimals",
    hint: "The statement says how near a real number must be.",
  },
  "wrong-sign": {
    message: "the sign is wrong",
    hint: "The size of the value is right. Go through its signs again.",
  },
  "wrong-copy": {
    message: "a value of the statement was copied wrongly",
    hint: "The first row starts from the values given. Nothing follows through from a wrong copy of them.",
  },
  "decision-shifted": {
    message: "the decision values are one row out",
    hint: "The statement says whether a row shows the value that chose its pixel or the one that chooses the next.",
  },
  "not-from-centre": {
    message: "the centre was added to the pixels",
    hint: "In this table x and y are measured from the centre.",
  },
  "wrong-cell": {
    message: "a slip in the arithmetic",
    hint: "Go through this step again.",
  },
} as const;

export type CauseId = keyof typeof CAUSES;

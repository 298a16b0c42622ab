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
  "other-bit-order": {
    message: "the bits of the outcodes are in another order",
    hint: "The statement says which side each bit stands for.",
  },
  "other-side-order": {
    message: "the sides were taken in another order",
    hint: "The statement says which side comes first.",
  },
  "other-end-first": {
    message: "the other end was cut first",
    hint: "The statement says which end to cut when both are outside.",
  },
  "one-bit-only": {
    message: "an end that is beyond two sides was given only one bit",
    hint: "Test x and y separately. Each can set a bit.",
  },
  "side-is-inside": {
    message: "a point on a side was taken to be beyond it",
    hint: "The window includes its sides.",
  },
  "stale-outcode": {
    message: "the outcode was not worked out again after the cut",
    hint: "An end that has moved needs a new outcode.",
  },
  "or-for-and": {
    message: "the outcodes were combined with OR",
    hint: "AND keeps a bit only if both outcodes have it.",
  },
  "decided-too-soon": {
    message: "the line was accepted or rejected before the outcodes allow it",
    hint: "One test needs both ends inside, and the other needs both beyond the same side. What if neither holds?",
  },
  "wrong-end-moved": {
    message: "the new point replaced the wrong end",
    hint: "The new point takes the place of the end whose outcode chose the side.",
  },
  "slope-inverted": {
    message: "the slope was used upside down",
    hint: "A change in y is Δy/Δx times the change in x, and a change in x is Δx/Δy times the change in y.",
  },
  "ratio-inverted": {
    message: "a ratio is upside down",
    hint: "Check which value goes on top.",
  },
  "signs-of-p": {
    message: "each p has the sign that belongs to the opposite side",
    hint: "p is negative at a side where the line goes from outside to inside.",
  },
  "wrong-limit": {
    message: "the ratio was taken for the wrong limit, or the wrong one of two values was kept",
    hint: "The sign of p says which limit a side can change. u1 only ever grows, and u2 only ever shrinks.",
  },
  "from-other-end": {
    message: "the point was measured from the wrong end",
    hint: "Both new ends are measured from where the whole line starts.",
  },
  "rejected-line-kept": {
    message: "an end is given although nothing is left of the line",
    hint: "Compare u1 with u2, and look at q wherever p is 0.",
  },
  "outside-kept": {
    message: "a corner beyond the side was kept",
    hint: "A pass keeps the end of an edge only if that end is inside.",
  },
  "edge-kept": {
    message: "an edge is listed at its upper end, or a level edge is listed",
    hint: "The statement says on which scan lines an edge is active.",
  },
  "lower-end": {
    message: "the y of the edge's lower end was written",
    hint: "The table keeps the y at which the edge is to be dropped.",
  },
  "not-stepped": {
    message: "x was not moved on from the scan line before",
    hint: "A slanting edge meets each scan line at another x.",
  },
  "out-of-order": {
    message: "the rows of this list are out of order",
    hint: "The statement says in what order to list them.",
  },
  "opposite-turn": {
    message: "the matrix turns the opposite way",
    hint: "A quarter turn anticlockwise takes (1, 0) to (0, 1). Which of the two sines has the minus sign?",
  },
  "sine-for-cosine": {
    message: "the sine and the cosine changed places",
    hint: "A turn by 0° must leave every point where it is.",
  },
  "shifts-exchanged": {
    message: "the moves to the origin and back go the wrong way",
    hint: "The first matrix must take the fixed point to (0, 0). Try it on that point.",
  },
  "product-order": {
    message: "the matrices were multiplied in the opposite order",
    hint: "The matrix that acts first is the one that stands next to the point.",
  },
  "axes-exchanged": {
    message: "what belongs to x was done to y, or the other way round",
    hint: "Try your matrix on (1, 0) and on (0, 1), and see which coordinate changes.",
  },
  "no-binomial": {
    message: "the binomial coefficient was left out",
    hint: "The weights of one row add up to 1.",
  },
  "weights-reversed": {
    message: "t and 1 - t changed places",
    hint: "At t = 0 the curve is at the first control point.",
  },
  "wrong-cell": {
    message: "a slip in the arithmetic",
    hint: "Go through this step again.",
  },
} as const;

export type CauseId = keyof typeof CAUSES;

const UNCAUSED: Readonly<Record<string, string>> = {
  "wrong-cell": "A cell is wrong, and no known mistake explains it.",
  "empty-cell": "A cell is left empty.",
  "missing-column": "A column is missing.",
  "missing-row": "A row is missing.",
  "extra-row": "There is a row too many.",
  "other-problem": "The table is for another problem than the one that was set.",
};

/** A fault of a table in words that are true of all who made it, where a diagnosis quotes one student's cell. */
export function faultInGeneral(id: string): string | undefined {
  return UNCAUSED[id] ?? (id in CAUSES ? `It looks as if ${CAUSES[id as CauseId].message}.` : undefined);
}

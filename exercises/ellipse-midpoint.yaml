# yaml-language-server: $schema=schema.json
format: 1
title: Midpoint ellipse
algorithm: ellipse-midpoint
prompt: |
  Walk one quadrant from (0, b) to (a, 0), and reflect each pixel in both axes. Choose each pixel by the sign of
  f(x, y) = b²x² + a²y² - a²b² at the midpoint between the two candidates.

  The quadrant has two regions, which meet where the slope is -1. In the first, x always steps and y may. In the second,
  y always steps and x may, and the decision value starts afresh. Mind the size of a²b² if your integers have 32 bits.
cases:
  - { xc: 0, yc: 0, a: 8, b: 6 }
  - { xc: 15, yc: 20, a: 4, b: 9 }
rules: [no-roots-or-trig]

# yaml-language-server: $schema=schema.json
format: 1
title: Midpoint circle
algorithm: circle-midpoint
prompt: |
  Walk one octant from (0, r) to the diagonal, and reflect each pixel eight ways. At each step, the sign of
  p = x² + y² - r² at the midpoint between the two candidates says whether y stays or drops.

  Start with p = 1 - r (or 5/4 - r), and derive how p changes from one midpoint to the next, so that the loop only adds.
cases:
  - { xc: 0, yc: 0, r: 10 }
  - { xc: 20, yc: 12, r: 7 }
rules: [integer-only]

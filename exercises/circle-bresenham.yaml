# yaml-language-server: $schema=schema.json
format: 1
title: Bresenham's circle
algorithm: circle-bresenham
prompt: |
  Walk one octant from (0, r) to the diagonal using whole numbers only, and reflect each pixel eight ways.

  The decision variable d starts at 3 - 2r. While d < 0, y stays and d grows by 4x + 6. Otherwise y drops by one and d
  changes by 4(x - y) + 10. In both formulas x and y are those of the pixel that was just plotted.
cases:
  - { xc: 0, yc: 0, r: 10 }
  - { xc: 20, yc: 12, r: 7 }
rules: [integer-only]

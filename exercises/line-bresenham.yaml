# yaml-language-server: $schema=schema.json
format: 1
title: Bresenham's line
algorithm: line-bresenham
prompt: |
  Draw any line using whole numbers only. At each step along the longer axis there are two candidate pixels, and the
  sign of a decision variable says which is nearer the line.

  For a shallow line that rises to the right, with dx = x1 - x0 and dy = y1 - y0, d starts at 2dy - dx. While d < 0
  the row stays and d grows by 2dy. Otherwise the row steps and d changes by 2(dy - dx). Extend this to all eight
  octants.
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }
  - { x0: 6, y0: 9, x1: 3, y1: 1 }
rules: [integer-only]

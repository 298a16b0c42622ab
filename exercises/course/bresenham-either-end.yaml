# yaml-language-server: $schema=../schema.json
format: 1
title: Bresenham from either end
algorithm: line-bresenham
prompt: |
  The slope is from 0 to 1, but the right-hand endpoint may be given first. Put the endpoints in order before you work
  out anything from them, and then draw with whole numbers only.
octants: [0, 4]
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }
  - { x0: 8, y0: 5, x1: 1, y1: 1 }
rules: [integer-only]

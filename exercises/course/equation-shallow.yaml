# yaml-language-server: $schema=../schema.json
format: 1
title: Shallow line from its equation
algorithm: line-equation
prompt: |
  Use y = mx + b to draw a line whose slope is from 0 to 1, with the nearest pixel in each column. Either endpoint may
  be given first.
octants: [0, 4]
cases:
  - { x0: 2, y0: 1, x1: 9, y1: 4 }
  - { x0: 9, y0: 4, x1: 2, y1: 1 }

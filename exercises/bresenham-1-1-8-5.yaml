# yaml-language-server: $schema=schema.json
format: 1
title: Bresenham from (1,1) to (8,5)
algorithm: line-bresenham
prompt: |
  Which pixels does Bresenham's algorithm choose from (1, 1) to (8, 5)? Answer with a function that draws this line, and
  any other that rises to the right with a slope from 0 to 1.

  With dx = x1 - x0 and dy = y1 - y0, the decision variable d starts at 2dy - dx. While d < 0 the row stays and d grows
  by 2dy. Otherwise the row steps and d changes by 2(dy - dx).
octants: [0]
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }
rules: [integer-only]

# yaml-language-server: $schema=../schema.json
format: 1
title: Bresenham from (1,1) to (8,5), by hand
kind: table
algorithm: line-bresenham
prompt: |
  Trace Bresenham's algorithm. A negative d sends the line straight on, and d then grows by 2Δy. Any other d sends it
  diagonally, and d then changes by 2(Δy - Δx).
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }
table:
  columns: [d, x, y]

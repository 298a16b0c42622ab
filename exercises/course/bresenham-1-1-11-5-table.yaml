# yaml-language-server: $schema=../schema.json
format: 1
title: Bresenham from (1,1) to (11,5), a row a step
kind: table
algorithm: line-bresenham
prompt: |
  Trace Bresenham's algorithm, with each decision value beside the pixel that it picks. A negative d keeps y and grows
  by 2Δy. Any other d adds 1 to y and changes by 2(Δy - Δx).
cases:
  - { x0: 1, y0: 1, x1: 11, y1: 5 }
table:
  decision: before

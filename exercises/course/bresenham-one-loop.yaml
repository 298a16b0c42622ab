# yaml-language-server: $schema=../schema.json
format: 1
title: Bresenham with every pixel set in the loop
algorithm: line-bresenham
prompt: |
  The line rises to the right, with a slope from 0 to 1. Bresenham's algorithm is often written with one endpoint
  plotted outside its loop. Arrange it so that a single call inside the loop plots them all, from left to right, with
  no pixel lost or repeated.
match: trace
ties: step
octants: [0]
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }
  - { x0: 0, y0: 1, x1: 6, y1: 4 }
rules: [integer-only]

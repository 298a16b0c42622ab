# yaml-language-server: $schema=../schema.json
format: 1
title: Bresenham with every pixel set in the loop
algorithm: line-bresenham
prompt: |
  The line rises to the right, with a slope from 0 to 1. Bresenham's algorithm is often written with one endpoint
  plotted outside its loop. Arrange it so that a single call inside the loop plots them all, from left to right, with
  no pixel lost or repeated.

  The grader checks the pixels and their order. It cannot see where the call stands, so a person judges the loop's form.
match: trace
ties: step
octants: [0]
ranges:
  length: [1, 400]
edgeCases: [negative-rounding]
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }
  - { x0: 0, y0: 1, x1: 6, y1: 4 }
rules: [integer-only]

# yaml-language-server: $schema=../schema.json
format: 1
title: Error accumulator from (3,3) to (6,5)
kind: table
algorithm: line-accumulator
prompt: |
  The error says how far the true line is above the pixel. Each step to the right adds the slope to it. If that brings
  it to 0.5 or more, go up a row and take 1 off.
cases:
  - { x0: 3, y0: 3, x1: 6, y1: 5 }

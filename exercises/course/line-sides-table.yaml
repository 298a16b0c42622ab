# yaml-language-server: $schema=../schema.json
format: 1
title: Which side of a line is a pixel on?
kind: table
algorithm: line-midpoint
prompt: |
  A line can be written as f(x, y) = 0. Off the line, f is positive on one side and negative on the other, which is
  all that the midpoint method needs to know. Evaluate f at three pixels.
cases:
  - { x0: 0, y0: 1, x1: 2, y1: 2 }
table:
  ask: sides

# yaml-language-server: $schema=../schema.json
format: 1
title: DDA from (1,1) to (8,5)
kind: table
algorithm: line-dda
prompt: |
  Trace the DDA. Each step adds 1 to x and the slope to a running y, which keeps its fraction. Round a copy of it to
  get the pixel.
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }

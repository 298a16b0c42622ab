# yaml-language-server: $schema=../schema.json
format: 1
title: Bresenham's circle of radius 10
kind: table
algorithm: circle-bresenham
prompt: |
  Trace one octant. A negative d keeps y and grows by 4x + 6. Any other d takes 1 off y and changes by 4(x - y) + 10.
  In both, x and y are those of the pixel that you are leaving.
cases:
  - { r: 10 }

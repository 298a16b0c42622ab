# yaml-language-server: $schema=../schema.json
format: 1
title: DDA for steep lines
algorithm: line-dda
prompt: |
  The line runs upwards, at 45 degrees or steeper, and may lean either way. Move one row at a time, add the reciprocal
  of the slope to a running x, and plot that x rounded. The line may be vertical.
octants: [1, 2]
cases:
  - { x0: 1, y0: 1, x1: 5, y1: 8 }
  - { x0: 6, y0: 0, x1: 2, y1: 9 }

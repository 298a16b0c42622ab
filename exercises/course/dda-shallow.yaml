# yaml-language-server: $schema=../schema.json
format: 1
title: DDA for shallow lines
algorithm: line-dda
prompt: |
  The line runs to the right, with a slope from -1 to 1. Move one column at a time, add the slope to a running y, and
  plot that y rounded. The loop needs no multiplication.
octants: [0, 7]
cases:
  - { x0: 1, y0: 1, x1: 8, y1: 5 }
  - { x0: 0, y0: 6, x1: 9, y1: 2 }

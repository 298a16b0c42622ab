# yaml-language-server: $schema=schema.json
format: 1
title: Line with an error accumulator
algorithm: line-accumulator
prompt: |
  Keep the pixel's coordinates whole, and keep a real error term: how far the true line has drawn away from the pixel.
  Each step along the longer axis adds the size of the slope to the error. When the error reaches half a pixel, move one
  pixel along the other axis and take 1 off the error.
cases:
  - { x0: 3, y0: 3, x1: 6, y1: 5 }
  - { x0: 8, y0: 9, x1: 5, y1: 2 }

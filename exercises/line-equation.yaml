# yaml-language-server: $schema=schema.json
format: 1
title: Line from its equation
algorithm: line-equation
prompt: |
  Draw a line straight from y = mx + b. Find the slope and the intercept from the endpoints, work out y in each column,
  and plot the nearest pixel.

  That leaves gaps when the line is steeper than 45 degrees, so for those lines work out x in each row instead.
  A vertical line has no slope at all, and must be drawn too.
cases:
  - { x0: 0, y0: 0, x1: 7, y1: 3 }
  - { x0: 0, y0: 0, x1: 6, y1: 18 }

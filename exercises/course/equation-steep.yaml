# yaml-language-server: $schema=../schema.json
format: 1
title: Steep line from its equation
algorithm: line-equation
prompt: |
  The line runs upwards, at 45 degrees or steeper, and may lean either way. One pixel a column would leave gaps, so
  solve the line's equation for x, and plot the nearest pixel in each row. The line may be vertical.
octants: [1, 2]
cases:
  - { x0: 0, y0: 0, x1: 6, y1: 18 }
  - { x0: 5, y0: 1, x1: 2, y1: 9 }

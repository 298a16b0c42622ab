# yaml-language-server: $schema=schema.json
format: 1
title: Filled triangle
algorithm: fill-triangle
prompt: |
  Fill a triangle whose corners are pixels. You may test each pixel of its bounding box against the three edges, or find
  where each row crosses them.

  The corners may come in any order, clockwise or anticlockwise, and an edge may be level.
cases:
  - { x0: 1, y0: 1, x1: 10, y1: 3, x2: 4, y2: 8 }

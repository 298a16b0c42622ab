# yaml-language-server: $schema=schema.json
format: 1
title: Sierpinski gasket
algorithm: sierpinski-gasket
prompt: |
  Joining the midpoints of a triangle's sides cuts it into four. A gasket of depth n is the three gaskets of depth n - 1
  in the corner triangles, with the middle one left empty. Draw only the triangles of the last level.
cases:
  - { x0: 0, y0: 0, x1: 160, y1: 0, x2: 80, y2: 140, depth: 2 }
rules: [recursion]

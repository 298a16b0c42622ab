# yaml-language-server: $schema=../schema.json
format: 1
title: Ellipse turned by a right angle
algorithm: ellipse-rotated
prompt: |
  Draw an ellipse that has been turned by 90 degrees about its centre. The angle is always 90 here, so no general
  rotation is needed: think about where the two half-axes end up.

  Then draw it by angle or by the midpoint method. The ellipse must have no gaps, so one pixel for each column, from
  its equation, is not enough. The grader matches parameters by name, so reordering them changes nothing.
# The midpoint method strays further than rounding does, and stops short of the tips of a very flat ellipse.
tolerance: 1
ranges:
  a: [5, 60]
  b: [5, 60]
  angle: [90, 90]
cases:
  - { xc: 12, yc: 12, a: 8, b: 5, angle: 90 }

# yaml-language-server: $schema=../schema.json
format: 1
title: Ellipse turned by a right angle
algorithm: ellipse-rotated
prompt: |
  Draw an ellipse that has been turned by 90 degrees about its centre. The angle is always 90 here, so no general
  rotation is needed: think about where the two half-axes end up.
ranges:
  angle: [90, 90]
cases:
  - { xc: 12, yc: 12, a: 8, b: 5, angle: 90 }

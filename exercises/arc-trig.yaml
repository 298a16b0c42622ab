# yaml-language-server: $schema=schema.json
format: 1
title: Arc by angle
algorithm: arc-trig
prompt: |
  Draw part of an ellipse by stepping the parameter t from the start angle to the end angle, and rounding each point to
  a pixel. An arc has no symmetry to lean on, so every point is worked out. When a = b it is an arc of a circle.
cases:
  - { xc: 12, yc: 10, a: 9, b: 6, start: 30, end: 200 }

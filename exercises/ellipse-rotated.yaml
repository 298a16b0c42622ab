# yaml-language-server: $schema=schema.json
format: 1
title: Rotated ellipse
algorithm: ellipse-rotated
prompt: |
  Take each point (a cos t, b sin t) of an upright ellipse, turn it about the centre by the given angle, and only then
  round it to a pixel. The axes are no longer mirror lines, so take t all the way round.

  As a check: at 90 degrees, a and b trade places.
cases:
  - { xc: 12, yc: 12, a: 9, b: 4, angle: 90 }
  - { xc: 12, yc: 12, a: 9, b: 4, angle: 30 }

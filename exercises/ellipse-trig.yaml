# yaml-language-server: $schema=schema.json
format: 1
title: Ellipse by angle
algorithm: ellipse-trig
prompt: |
  The points of an ellipse about the origin are (a cos t, b sin t). Step t from 0 to 90 degrees, round each point to a
  pixel, and reflect it in both axes. Choose the step from the larger half-axis, so that there are no gaps.
cases:
  - { xc: 10, yc: 8, a: 8, b: 6 }

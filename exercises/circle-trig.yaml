# yaml-language-server: $schema=schema.json
format: 1
title: Circle by angle
algorithm: circle-trig
prompt: |
  The point at angle t on a circle about the origin is (r cos t, r sin t). Step t from 0 to 45 degrees, round each point
  to a pixel, and reflect it eight ways.

  A step that suits a small circle leaves gaps in a large one, so let the step depend on the radius.
cases:
  - { xc: 12, yc: 14, r: 10 }

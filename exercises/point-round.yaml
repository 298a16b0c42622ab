# yaml-language-server: $schema=schema.json
format: 1
title: A point's pixel, by rounding
algorithm: point-round
prompt: |
  In this convention a pixel is named by its centre, so a point belongs to the nearest pixel. A coordinate that lies
  exactly midway goes to the larger side: 2.5 is in pixel 3, and -2.5 is in pixel -2.

  Plot the pixel that holds the given point. Your language's own rounding may not follow this rule.
cases:
  - { x: 1.7, y: 0.8 }
  - { x: 2.2, y: 1.3 }

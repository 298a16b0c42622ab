# yaml-language-server: $schema=schema.json
format: 1
title: A point's pixel, by floor
algorithm: point-floor
prompt: |
  A point has real coordinates, and the screen has only pixels. In this convention a pixel is named by its lower left
  corner, so pixel (1, 0) holds every point with 1 <= x < 2 and 0 <= y < 1.

  Plot the pixel that holds the given point. Think about what "lower left" means below zero.
cases:
  - { x: 1.7, y: 0.8 }
  - { x: 2.8, y: 1.9 }

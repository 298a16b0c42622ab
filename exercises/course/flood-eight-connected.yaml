# yaml-language-server: $schema=../schema.json
format: 1
title: Flood fill, 8-connected
algorithm: fill-flood
prompt: |
  Write a flood fill in which pixels that meet only at a corner count as neighbours too. Repaint the seed and all eight
  pixels around it, and theirs, for as long as they have the old colour.
connectivity: 8
cases:
  - { x: 1, y: 1, region: ["######", "#.#..#", "#..#o#", "#...##", "######"] }

# yaml-language-server: $schema=../schema.json
format: 1
title: Boundary fill, 8-connected
algorithm: fill-boundary
prompt: |
  Write a boundary fill in which pixels that meet only at a corner count as neighbours too. Such a fill slips through
  a thin diagonal wall, and here it must.
connectivity: 8
cases:
  - { x: 1, y: 1, region: ["######", "#.#..#", "#..#.#", "#...##", "######"] }

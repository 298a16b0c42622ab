# yaml-language-server: $schema=../schema.json
format: 1
title: The order of a boundary fill
kind: table
algorithm: fill-boundary
prompt: |
  Follow the recursive boundary fill by hand. A call on a wall, or on a pixel that is painted already, does nothing.
  Each call finishes before the next neighbour is tried.
cases:
  - { x: 3, y: 2, region: ["######", "#...##", "#.#..#", "#....#", "######"] }

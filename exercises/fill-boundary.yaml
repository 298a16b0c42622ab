# yaml-language-server: $schema=schema.json
format: 1
title: Boundary fill
algorithm: fill-boundary
prompt: |
  A region is closed by a boundary of one colour, and the seed is inside it. Paint the seed, and then its neighbours, and
  theirs, stopping at pixels that have the boundary colour or have been painted already.

  Recursion is fine, and so is a stack or a queue of your own.
cases:
  - { x: 1, y: 1, region: ["#######", "#..#..#", "#.#...#", "#.o.#.#", "#######"] }

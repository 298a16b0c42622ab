# yaml-language-server: $schema=schema.json
format: 1
title: Flood fill
algorithm: fill-flood
prompt: |
  A region is a patch of one colour, and any other colour stops it. Repaint the seed, and then its neighbours, and theirs,
  for as long as they have the old colour.

  Recursion is fine, and so is a stack or a queue of your own. What should happen when the new colour is the old one?
cases:
  - { x: 1, y: 1, region: ["#######", "#..#..#", "#.#.o.#", "#...#.#", "#######"] }

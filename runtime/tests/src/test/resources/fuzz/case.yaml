# A case
format: 1
title: "A \"wing\""
root: &root {chord: 20 in, at: [0, 0.5, =2*b]}
tip: {<<: *root, chord: 0.5}
sweep:
  - {flow.alpha: 1}
  - flow.alpha: 2
    note: |
      Two lines
      of text

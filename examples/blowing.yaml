# Prescribed flow through a wall, on a body with a blunt base.
format: 1
title: Porous body with a base
geometry:
  pod:
    type: body
    profile: [[0, 0], [0.1, 0.14], [0.5, 0.32], [1.5, 0.45], [3, 0.45], [4, 0.35]]
boundaries:
  pod.skin: {type: transpiration, normalFlow: 0}
flow: {mach: 0.2, alpha: 4}
method: panel.higher-order
sweep: {boundaries.pod.skin.normalFlow: [0, 0.02]}

# A sharp-edged delta wing of aspect ratio 1. A third of its lift comes from the leading-edge vortices.
# Try also: --set flow.beta=8, or --set options.separation=none
format: 1
title: Vortex lift on a delta wing
geometry:
  wing:
    type: wing
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1}
      - {leadingEdge: [1, 0.25, 0], chord: 0}
flow: {alpha: 20}
method: panel.vortex

# A low-wing aircraft. The junction, the wake and the lift carried over the body need no input.
format: 1
title: Wing and body
geometry:
  wing:
    type: wing
    sections:
      - {leadingEdge: [3.4, 0, -0.3], chord: 1.9, twist: 2, airfoil: naca2415}
      - {leadingEdge: [3.8, 1.9, -0.2], chord: 1.45, twist: 1.5, airfoil: naca2412}
      - {leadingEdge: [4.7, 5.5, 0.1], chord: 0.7, twist: -1, airfoil: naca2410}
  fuselage:
    type: body
    profile: [[0, 0], [0.15, 0.22], [0.7, 0.48], [2, 0.65], [6, 0.65], [8.3, 0.38], [10, 0]]
flow: {mach: 0.3}
method: panel.higher-order
sweep: {flow.alpha: [0, 2, 4, 6]}

# The cowl is redrawn in place to flatten whatever is faster than Mach 1.05.
# Try: --set options.solver=transonic.adaptive
format: 1
title: An installed cowl with a weaker shock
geometry:
  wing:
    type: wing
    airfoil: naca64a210
    sections:
      - {leadingEdge: [8.4, 0, -0.4], chord: 5, twist: 2}
      - {leadingEdge: [13.4, 11, 0.3], chord: 1.7, twist: -1}
  fuselage:
    type: body
    profile: [[0, 0], [0.4, 0.55], [1.6, 1.1], [4, 1.4], [16, 1.4], [20, 1.05], [23.5, 0.45], [25, 0]]
  engine:
    type: nacelle
    origin: [7.8, 4, -1.5]
    diameter: 1.5
    chord: 2.8
    airfoil: naca4412
    twist: 3  # narrows the exit, so that the duct does not choke
    pylon: {leadingEdge: [10.7, 4, -0.15], chord: 2}
flow: {mach: 0.79, alpha: 0.5}
method: optimizer.disc
options:
  solver: euler.cut-cell
  component: engine
  machLimit: 1.05
  cycles: 12

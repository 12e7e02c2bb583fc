# Twists a rectangular wing for the least induced drag at a given lift. The span load becomes elliptic.
# Try also: --method panel.higher-order
format: 1
title: Twist for least induced drag
geometry:
  wing:
    type: wing
    airfoil: naca0012
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1}
      - {leadingEdge: [0, 2, 0], chord: 1, twist: 0}
      - {leadingEdge: [0, 3.5, 0], chord: 1, twist: 0}
      - {leadingEdge: [0, 4.5, 0], chord: 1, twist: 0}
      - {leadingEdge: [0, 5, 0], chord: 1, twist: 0}
flow: {mach: 0.2, alpha: 6}
method: panel.lattice
optimize:
  method: optimizer.conmin
  variables:
    flow.alpha: {lower: 0, upper: 12}
    geometry.wing.sections.1.twist: {lower: -8, upper: 4, scale: 3}
    geometry.wing.sections.2.twist: {lower: -8, upper: 4, scale: 3}
    geometry.wing.sections.3.twist: {lower: -8, upper: 4, scale: 3}
    geometry.wing.sections.4.twist: {lower: -8, upper: 4, scale: 3}
  minimize: CDi
  constraints: [{value: CL, equals: 0.5}]

# A glider's wing and T-tail as it nears the ground.
format: 1
title: Glider in ground effect
geometry:
  wing:
    type: wing
    airfoil: naca4412
    sections:
      - {leadingEdge: [0, 0, 0], chord: 0.95}
      - {leadingEdge: [0.04, 4.5, 0.2], chord: 0.75}
      - {leadingEdge: [0.16, 7.5, 0.35], chord: 0.38, twist: -2}
  fin:
    type: wing
    airfoil: naca0012
    sections:
      - {leadingEdge: [3.9, 0, 0.1], chord: 1.0}
      - {leadingEdge: [4.3, 0, 1.3], chord: 0.55}
  tail:
    type: wing
    airfoil: naca0010
    sections:
      - {leadingEdge: [4.25, 0, 1.3], chord: 0.65, twist: -2}
      - {leadingEdge: [4.4, 1.2, 1.3], chord: 0.35, twist: -2}
flow: {speed: 25, alpha: 4}
method: panel.lattice
sweep: {flow.groundHeight: [1, 1.5, 2.5, 4, 8, 15]}

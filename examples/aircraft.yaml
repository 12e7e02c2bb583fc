# A whole aircraft with its stability derivatives.
# Try: kutta compare examples/aircraft.yaml --methods panel.lattice,panel.higher-order
format: 1
title: High-wing aircraft
geometry:
  wing:
    type: wing
    airfoil: naca23012
    sections:
      - {leadingEdge: [2.4, 0, 0.35], chord: 1.6, twist: 2}
      - {leadingEdge: [2.7, 5.5, 0.6], chord: 1.0, twist: 0}
  tail:
    type: wing
    airfoil: naca0009
    sections:
      - {leadingEdge: [6.6, 0, 0], chord: 1.0, twist: -2}
      - {leadingEdge: [6.9, 1.7, 0], chord: 0.6, twist: -2}
  fin:
    type: wing
    airfoil: naca0009
    sections:
      - {leadingEdge: [6.2, 0, 0], chord: 1.4}
      - {leadingEdge: [7.1, 0, 1.7], chord: 0.7}
  fuselage:
    type: body
    profile: [[0, 0], [0.2, 0.28], [0.9, 0.55], [2, 0.65], [4, 0.65], [6.5, 0.35], [7.8, 0.2], [8.4, 0]]
flow: {speed: 130 kt, altitude: 8000 ft, alpha: 3, beta: 2}
reference: {point: [2.95, 0, 0.1]}
method: panel.higher-order
options: {derivatives: true}

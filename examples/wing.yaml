title: NACA 0012 wing of aspect ratio 6
geometry:
  wing:
    type: wing
    airfoil: naca0012
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1}
      - {leadingEdge: [0, 3, 0], chord: 1}
flow: {mach: 0.2, alpha: 6}
method: panel.higher-order

format: 1
geometry:
  wing:
    type: wing
    airfoil: naca0012
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1}
      - {leadingEdge: [0.5, 2, 0], chord: 0.7}
flow: {mach: 0.2, alpha: 4}
method: panel.perturbation
options:
  modes: [{type: thickness, amplitude: -0.2}]

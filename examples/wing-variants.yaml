# Nine variants of a wing from one solution: thinner sections, and wash-out.
# Try also: --set options.update=solve
format: 1
title: Wing variants by perturbation
geometry:
  wing:
    type: wing
    airfoil: naca0012
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1}
      - {leadingEdge: [1, 2, 0], chord: 0.6}
flow: {mach: 0.3, alpha: 4}
method: panel.perturbation
options:
  modes:
    - {type: thickness}
    - {type: twist}
sweep:
  options.modes.0.amplitude: [0, -0.25, -0.5]
  options.modes.1.amplitude: [0, -2, -4]

# The launcher runs this case once after each build, to learn which classes to archive for a quick start.
# The body brings in the junction mesher, and with it a method that needs a closed surface.
title: Warm-up
geometry:
  wing:
    type: wing
    sections:
      - {leadingEdge: [2, 0, 0], chord: 1, airfoil: naca2412}
      - {leadingEdge: [2.5, 3, 0], chord: 0.6, airfoil: naca2412}
  fuselage: {type: body, profile: [[0, 0], [0.5, 0.3], [1.5, 0.4], [3.5, 0.4], [5, 0.2], [6, 0]]}
flow: {mach: 0.2}
options: {resolution: coarse}
sweep: {flow.alpha: [0, 2]}

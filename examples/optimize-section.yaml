# Cambers a wing with Hicks-Henne bumps, for the most lift at its incidence within a limit on pitching moment.
format: 1
title: Camber within a moment limit
geometry:
  wing:
    type: wing
    airfoil: naca0012
    bumps: {upper: [0, 0, 0]}
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1}
      - {leadingEdge: [0.1, 4, 0], chord: 0.6}
flow: {mach: 0.2, alpha: 2}
method: panel.lattice
optimize:
  method: optimizer.copes
  options: {mode: approximation, moveLimit: 0.5}
  variables:
    geometry.wing.bumps.upper.0: {lower: -0.01, upper: 0.03, scale: 0.02}
    geometry.wing.bumps.upper.1: {lower: -0.01, upper: 0.03, scale: 0.02}
    geometry.wing.bumps.upper.2: {lower: -0.01, upper: 0.03, scale: 0.02}
  maximize: CL
  constraints: [{value: Cm, lower: -0.03}]

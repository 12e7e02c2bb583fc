# A wind-tunnel wing on a torsion spring. Its moment turns it, which changes its moment: a coupling loop.
format: 1
title: Wing on an elastic mount
parameters:
  setting: 3          # angle of attack with no wind, deg
  stiffness: 300      # N m/rad
  chord: 0.3
  span: 1.8
geometry:
  wing:
    type: wing
    sections:
      - {leadingEdge: [0, 0, 0], chord: =chord, airfoil: naca0012}
      - {leadingEdge: [0, =span/2, 0], chord: =chord, airfoil: naca0012}
reference: {point: [=0.4*chord, 0, 0]}     # the pivot
flow: {speed: 30, density: 1.225, alpha: =setting}
steps:
  aero:
    method: panel.lattice
    inputs: {flow.alpha: spring.angle}     # the first pass has the case's own flow.alpha
  spring:
    method: formula
    options:
      outputs:
        moment: 0.5*flow.density*flow.speed^2*span*chord^2*aero.Cm
        angle: setting + degrees(moment/stiffness)
coupling: {scheme: coupling.aitken, tolerance: 1e-6}
sweep: {flow.speed: [20, 30, 40]}

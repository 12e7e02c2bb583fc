# At each lift coefficient, finds the angle of attack and the tail setting that balance the aircraft.
format: 1
title: Trimmed polar
parameters: {tailSetting: 0}
geometry:
  wing:
    type: wing
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1.2, airfoil: naca2412}
      - {leadingEdge: [0.2, 4, 0.2], chord: 0.8, airfoil: naca2412}
  tail:
    type: wing
    sections:
      - {leadingEdge: [4, 0, 0.5], chord: 0.7, twist: =tailSetting, airfoil: naca0010}
      - {leadingEdge: [4.15, 1.4, 0.5], chord: 0.5, twist: =tailSetting, airfoil: naca0010}
flow: {mach: 0.15}
reference: {point: [0.45, 0, 0]}
method: panel.lattice
trim:
  variables: {flow.alpha: {lower: -5, upper: 15}, parameters.tailSetting: {lower: -15, upper: 15}}
  targets: {CL: 0.5, Cm: 0}
sweep: {trim.targets.CL: [0.2, 0.5, 0.8]}

# A short take-off inlet with a slat below its lip and a ring of auxiliary doors, at 40 degrees and at three fan flows.
# The panels are solved once, and each operating point is a combination. Try also: --set flow.mach=0
format: 1
title: Inlet with a slat and an auxiliary door
geometry:
  slat: {type: revolution, airfoil: naca4415, chord: 0.25, radius: 0.9, twist: 22, origin: [-0.24, 0, 0], from: 120, to: 240, chordwise: 10}
  lip: {type: revolution, airfoil: naca0018, chord: 0.9, radius: 1.02, twist: 9, chordwise: 14, around: 16}
  cowl: {type: revolution, airfoil: naca0012, chord: 2, radius: 1.13, origin: [0.7, 0, 0], around: 16}
flow: {mach: 0.1, alpha: 40}
reference: {area: 3.14, chord: 2.7, span: 2}
method: panel.inlet
options:
  massFlows:
    - {name: fan, duct: cowl, x: 1.5, mach: 0.2}
  fluxSections:
    - {name: door, duct: cowl, inner: lip}
  streamlines: [[0.3, 0.5, -0.7], [0.3, 0.9, 0], [0.3, 0.5, 0.7]]
  isobars: [-6, -4, -2, 0]
  vectors: 0
sweep: {options.massFlows.0.mach: [0.15, 0.2, 0.25]}

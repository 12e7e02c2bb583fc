format: 1
title: Wing, body, pylon and powered nacelle
geometry:
  body:
    type: body
    profile: [[0, 0], [0.25, 0.24], [0.8, 0.42], [1.6, 0.5], [4.8, 0.5], [6, 0.41], [7, 0.25], [8, 0]]
  wing:
    type: wing
    airfoil: naca64a210
    sections:
      - {leadingEdge: [2.4, 0, -0.1], chord: 1.7}
      - {leadingEdge: [4.3, 3.5, 0.1], chord: 0.55, twist: -2}
  engine:
    type: nacelle
    origin: [2.3, 1.4, -0.45]
    diameter: 0.44
    chord: 0.9
    airfoil: naca2410
    twist: 2
    pylon: {leadingEdge: [3.3, 1.4, -0.02], chord: 0.6}
flow: {mach: 0.78, alpha: 2}
boundaries:
  engine.fan: {type: fan-face, mach: 0.55}
  engine.exhaust: {type: exhaust, totalPressureRatio: 1.3, totalTemperatureRatio: 1.15}
method: transonic.adaptive

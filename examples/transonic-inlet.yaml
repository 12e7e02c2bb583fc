# The windward lip, at 180 degrees in the table surface-cuts, goes supersonic.
format: 1
title: A turbofan inlet at take-off rotation
geometry:
  inlet:
    type: nacelle
    diameter: 2
    chord: 3
    airfoil: naca2412
    centreBody:
      profile: [[0.6, 0], [0.7, 0.17], [1, 0.3], [1.4, 0.36], [2.4, 0.36], [3.4, 0]]
boundaries:
  inlet.fan: {type: fan-face, mach: 0.6}
flow: {mach: 0.25, alpha: 30}
method: transonic.inlet
options:
  cuts: {y: 0}

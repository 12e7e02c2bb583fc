format: 1
geometry:
  inlet: {type: nacelle, diameter: 2, chord: 3, airfoil: naca2412}
boundaries:
  inlet.fan: {type: fan-face, mach: 0.3}
flow: {mach: 0.2, alpha: 5}
method: panel.inlet
options: {resolution: coarse, fundamentals: fundamentals.bin}

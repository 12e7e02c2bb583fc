format: 1
geometry:
  inlet: {type: nacelle, diameter: 2, chord: 2, airfoil: naca0021}
boundaries:
  inlet.fan: {type: fan-face, mach: 0.3}
flow: {mach: 0.25, alpha: 10}
method: transonic.inlet
options: {mesh: {farField: 3}}

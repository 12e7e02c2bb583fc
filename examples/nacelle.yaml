# A flow-through nacelle with a centre body, at incidence.
format: 1
title: Flow-through nacelle
geometry:
  nacelle:
    type: nacelle
    diameter: 1
    chord: 1.4
    airfoil: naca2410
    centreBody: {profile: [[0.2, 0], [0.3, 0.1], [0.6, 0.18], [1.3, 0.16], [1.9, 0]]}
flow: {mach: 0.3, alpha: 5}
method: panel.higher-order
options: {sections: [0.01]}

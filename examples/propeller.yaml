format: 1
title: A 10 x 6 inch propeller, from hover to windmilling
geometry:
  prop:
    type: propeller
    blades: 2
    diameter: 10 in
    airfoil: naca4412 # or polars: a folder of XFOIL files
    stations: # or file: a UIUC table, or an APC, XROTOR or QPROP file
      - {radius: 0.15, chord: 0.13, twist: 42}
      - {radius: 0.3, chord: 0.18, twist: 32.5}
      - {radius: 0.45, chord: 0.19, twist: 23.0}
      - {radius: 0.6, chord: 0.17, twist: 17.7}
      - {radius: 0.75, chord: 0.135, twist: 14.3}
      - {radius: 0.9, chord: 0.09, twist: 12.0}
      - {radius: 1, chord: 0.04, twist: 10.8}
boundaries:
  prop: {type: rotor, rpm: 6000}
method: propfan.blade-element
sweep:
  flow.advanceRatio: {from: 0, to: 0.9, step: 0.1}

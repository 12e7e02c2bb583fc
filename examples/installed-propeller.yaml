# The flow round the airframe is sampled at the disk, so each blade's load varies once a revolution.
format: 1
title: A pusher propeller behind a wing and body
geometry:
  wing:
    type: wing
    airfoil: naca2412
    sections:
      - {leadingEdge: [1.6, 0, 0.1], chord: 1.4}
      - {leadingEdge: [1.9, 4.5, 0.3], chord: 0.9}
  fuselage:
    type: body
    profile: [[0, 0], [0.15, 0.22], [0.7, 0.45], [1.5, 0.52], [3, 0.52], [3.8, 0.3], [4.4, 0]]
  prop:
    type: propeller
    blades: 3
    diameter: 1.8
    origin: [4.2, 0, 0]
    airfoil: clark-y
    stations:
      - {radius: 0.2, chord: 0.12, twist: 56, thickness: 0.2}
      - {radius: 0.4, chord: 0.15, twist: 39, thickness: 0.13}
      - {radius: 0.6, chord: 0.15, twist: 28.5}
      - {radius: 0.8, chord: 0.125, twist: 22}
      - {radius: 1, chord: 0.06, twist: 18, thickness: 0.06}
flow: {speed: 60, alpha: 6}
boundaries:
  prop: {type: rotor, rpm: 2400}
steps:
  airframe: {method: panel.higher-order, components: [wing, fuselage]}
  rotor: {method: propfan.lifting-line, components: [prop], inputs: {inflow: airframe.field}}

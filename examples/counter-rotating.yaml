format: 1
title: A swept, counter-rotating pair at Mach 0.7, trimmed to a power and to equal torques
geometry:
  front:
    type: propeller
    blades: 6
    diameter: 3
    airfoil: naca16-006
    stations: &blade
      - {radius: 0.3, chord: 0.24, twist: 74.1, sweep: 0.0, rake: 0.0, thickness: 0.09, designLift: 0.1}
      - {radius: 0.5, chord: 0.26, twist: 64.5, sweep: -0.014, rake: -0.029, thickness: 0.045, designLift: 0.25}
      - {radius: 0.7, chord: 0.25, twist: 56.3, sweep: 0.0, rake: 0.0, thickness: 0.03, designLift: 0.25}
      - {radius: 0.85, chord: 0.2, twist: 51.0, sweep: 0.05, rake: 0.062, thickness: 0.024, designLift: 0.15}
      - {radius: 1, chord: 0.09, twist: 46.4, sweep: 0.143, rake: 0.151, thickness: 0.02, designLift: 0.05}
  rear:
    type: propeller
    blades: 5
    diameter: 2.85
    origin: [0.8, 0, 0]
    rotation: counter-clockwise
    airfoil: naca16-006
    stations: *blade
flow: {mach: 0.7, altitude: 33000 ft}
boundaries:
  front: {type: rotor, rpm: 1400}
  rear: {type: rotor, rpm: 1400}
method: propfan.lifting-line
options:
  hubWall: true
  trim: {power: 2500 kW, equalTorque: true}

# The blades' loads set the disk, and the flow about the aircraft sets the blades' inflow.
# Try: --set geometry.prop.rotation=counter-clockwise, which turns the blades up outboard.
format: 1
title: Prop-fans on a swept wing
geometry:
  wing:
    type: wing
    airfoil: naca64a210
    sections:
      - {leadingEdge: [8.4, 0, -0.4], chord: 5, twist: 2}
      - {leadingEdge: [13.4, 11, 0.3], chord: 1.7, twist: -1}
  fuselage:
    type: body
    profile: [[0, 0], [0.4, 0.55], [1.6, 1.1], [4, 1.4], [16, 1.4], [20, 1.05], [23.5, 0.45], [25, 0]]
  nacelle:
    type: body
    origin: [7, 4.4, -0.15]
    profile: [[0, 0], [0.4, 0.15], [1.2, 0.39], [2.3, 0.68], [3.4, 0.76], [5.5, 0.7], [7.6, 0.48], [9.8, 0]]
  prop:
    type: propeller
    blades: 8
    diameter: 2.8
    origin: [8.2, 4.4, -0.15]
    mirror: true
    airfoil: naca16-006
    stations:
      - {radius: 0.3, chord: 0.30, twist: 76.5, thickness: 0.12, designLift: 0.05}
      - {radius: 0.5, chord: 0.33, twist: 67, sweep: -0.010, rake: -0.024, thickness: 0.055, designLift: 0.2}
      - {radius: 0.7, chord: 0.32, twist: 58.5, thickness: 0.033, designLift: 0.25}
      - {radius: 0.85, chord: 0.26, twist: 53, sweep: 0.04, rake: 0.053, thickness: 0.025, designLift: 0.18}
      - {radius: 1, chord: 0.11, twist: 48.5, sweep: 0.115, rake: 0.13, thickness: 0.02, designLift: 0.08}
flow: {mach: 0.72, altitude: 35000 ft, alpha: 1.5}
boundaries:
  prop: {type: rotor, rpm: 1600}
steps:
  blades:
    method: propfan.lifting-line
    components: [prop]
    inputs: {inflow: aircraft.inflow}
    options: {hubWall: true, trim: {CP: 1.4}}
  aircraft:
    method: euler.cut-cell
    inputs: {disks: blades.loads}
    options: {sections: [3.2, 5.6, 9], streamlines: true}
coupling: {scheme: coupling.fixed-point, tolerance: 1e-3}

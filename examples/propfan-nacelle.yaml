# The nacelle sets the blades' inflow and displaces their wake; the blades' forces act on the flow about it.
format: 1
title: A prop-fan and its nacelle, coupled
geometry:
  nacelle:
    type: duct
    smooth: true
    inner: [[0, 0], [0.2, 0.11], [0.65, 0.27], [1.2, 0.39], [1.9, 0.47], [2.8, 0.5], [4.2, 0.43], [5.6, 0.36], [7, 0.35]]
  prop:
    type: propeller
    blades: 8
    diameter: 2.8
    origin: [1.2, 0, 0]
    airfoil: naca16-006
    stations:
      - {radius: 0.29, chord: 0.30, twist: 77, thickness: 0.12, designLift: 0.05}
      - {radius: 0.5, chord: 0.33, twist: 67, sweep: -0.010, rake: -0.024, thickness: 0.055, designLift: 0.2}
      - {radius: 0.7, chord: 0.32, twist: 58.5, thickness: 0.033, designLift: 0.25}
      - {radius: 0.85, chord: 0.26, twist: 53, sweep: 0.04, rake: 0.053, thickness: 0.025, designLift: 0.18}
      - {radius: 1, chord: 0.11, twist: 48.5, sweep: 0.115, rake: 0.13, thickness: 0.02, designLift: 0.08}
flow: {mach: 0.72, altitude: 35000 ft}
boundaries:
  prop: {type: rotor, rpm: 1600}
steps:
  nacelle:
    method: viscous.duct
    components: [nacelle]
    inputs: {loads: blades.loads}
  blades:
    method: propfan.lifting-line
    components: [prop]
    inputs: {inflow: nacelle.field}
    options: {trim: {CP: 1.4}}
coupling: {tolerance: 1e-4}

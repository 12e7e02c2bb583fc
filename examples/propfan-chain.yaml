# One blade definition, from the flow it meets to the noise it makes: inflow -> performance <-> structure -> noise.
format: 1
title: A prop-fan at Mach 0.8
geometry:
  nacelle:
    type: body
    profile: [[0, 0], [0.1, 0.12], [0.5, 0.27], [1.2, 0.38], [2.4, 0.45], [4, 0.38], [6.5, 0]]
  prop:
    type: propeller
    blades: 8
    diameter: 2.8
    origin: [1.2, 0, 0]
    airfoil: naca16-006
    stations:
      - {radius: 0.3, chord: 0.30, twist: 76.5, sweep: 0.0, rake: 0.0, thickness: 0.12, designLift: 0.05}
      - {radius: 0.5, chord: 0.33, twist: 67, sweep: -0.010, rake: -0.024, thickness: 0.055, designLift: 0.2}
      - {radius: 0.7, chord: 0.32, twist: 58.5, sweep: 0.0, rake: 0.0, thickness: 0.033, designLift: 0.25}
      - {radius: 0.85, chord: 0.26, twist: 53, sweep: 0.04, rake: 0.053, thickness: 0.025, designLift: 0.18}
      - {radius: 1, chord: 0.11, twist: 48.5, sweep: 0.115, rake: 0.13, thickness: 0.02, designLift: 0.08}
flow: {mach: 0.8, altitude: 35000 ft, alpha: 1}
boundaries:
  prop: {type: rotor, rpm: 1650}
steps:
  inflow: {method: panel.higher-order, components: [nacelle]}
  aero:
    method: propfan.lifting-line
    components: [prop]
    inputs: {inflow: inflow.field, deflection: blade.deflection}
    options: {hubWall: true, trim: {CP: 1.7}}
  blade:
    method: structures.beam
    components: [prop]
    inputs: {loads: aero.loads}
    options: {material: titanium}
  noise:
    method: acoustics.farassat
    components: [prop]
    inputs: {loads: aero.loads}
    options:
      harmonics: 4
      observers: # along a fuselage, 0.8 diameters from the tips
        - {name: ahead, position: [0.2, 3.64, 0]}
        - {name: abreast, position: [1.2, 3.64, 0]}
        - {name: aft, position: [2.2, 3.64, 0]}
        - {name: far aft, position: [3.7, 3.64, 0]}
coupling: {scheme: coupling.aitken, tolerance: 1e-4}

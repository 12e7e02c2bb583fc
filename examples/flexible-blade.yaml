title: Running shape and frequencies of a swept prop-fan blade
geometry:
  prop:
    type: propeller
    blades: 8
    diameter: 0.62
    airfoil: naca16-204
    stackingPoint: 0.5
    stations:
      - {radius: 0.24, chord: 0.30, twist: 78, thickness: 0.16}
      - {radius: 0.4, chord: 0.35, twist: 71, thickness: 0.06, sweep: -0.04, rake: -0.05}
      - {radius: 0.6, chord: 0.36, twist: 62, thickness: 0.035, sweep: -0.03, rake: -0.05}
      - {radius: 0.8, chord: 0.29, twist: 54, thickness: 0.025, sweep: 0.02, rake: 0.02}
      - {radius: 1, chord: 0.13, twist: 47, thickness: 0.02, sweep: 0.11, rake: 0.13}
flow: {mach: 0.7, altitude: 35000 ft}
boundaries:
  prop: {type: rotor, rpm: 7000}
steps:
  rigid: {method: propfan.lifting-line}
  aero: {method: propfan.lifting-line, inputs: {deflection: blade.deflection}}
  blade: {method: structures.beam, inputs: {loads: aero.loads}, options: {material: titanium}}

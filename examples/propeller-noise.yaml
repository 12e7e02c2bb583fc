# The tones of a light aircraft's propeller: its directivity, a signature, and a WAV file to listen to.
format: 1
title: Tones of a two-blade propeller
geometry:
  prop:
    type: propeller
    blades: 2
    diameter: 1.9
    airfoil: clark-y
    stations:
      - {radius: 0.2, chord: 0.12, twist: 50, thickness: 0.25}
      - {radius: 0.4, chord: 0.155, twist: 33, thickness: 0.13}
      - {radius: 0.6, chord: 0.16, twist: 23.5, thickness: 0.09}
      - {radius: 0.8, chord: 0.14, twist: 18, thickness: 0.07}
      - {radius: 1, chord: 0.07, twist: 14.5, thickness: 0.06}
flow: {speed: 55}
boundaries:
  prop: {type: rotor, rpm: 2500}
steps:
  aero: {method: propfan.lifting-line}
  noise:
    method: acoustics.farassat
    inputs: {loads: aero.loads}
    options: {arc: {radius: 20, angles: [40, 60, 75, 90, 105, 120, 140]}}

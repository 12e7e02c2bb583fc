# The port engine is out, so both sides are solved. A body-fitted grid then looks closely at the live nacelle.
format: 1
title: An aft turboprop in yaw, with one engine out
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
  strut:
    type: wing
    airfoil: naca0010
    sections:
      - {leadingEdge: [17.2, 0, 0.3], chord: 2.2}
      - {leadingEdge: [17.8, 3, 0.8], chord: 1.8}
  nacelle:
    type: body
    origin: [16.2, 3, 0.8]
    profile: [[0, 0], [0.15, 0.22], [0.7, 0.46], [1.8, 0.58], [3.6, 0.56], [4.8, 0.38], [6.2, 0]]
  prop: {type: disk, origin: [20.6, 3, 0.8], diameter: 3}
  fin:
    type: wing
    airfoil: naca0009
    sections:
      - {leadingEdge: [19.4, 0, 0], chord: 4}
      - {leadingEdge: [23, 0, 4.6], chord: 2.2}
  tail:
    type: wing
    airfoil: naca0009
    sections:
      - {leadingEdge: [22.8, 0, 4.6], chord: 2.6}
      - {leadingEdge: [24.9, 3.8, 4.6], chord: 1.2}
flow: {mach: 0.75, altitude: 35000 ft, alpha: 1.5, beta: 2}
boundaries:
  prop: {type: actuator-disk, thrust: 8000, power: 2e6}
steps:
  aircraft:
    method: euler.cut-cell
    options: {omit: prop.port, streamlines: true, cuts: {x: 22.6}}
  detail:
    method: euler.embedded
    inputs: {outer: aircraft.field}
    options: {component: nacelle, reach: 0.4}

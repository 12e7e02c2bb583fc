title: Flutter and divergence of the Goland wing
geometry:
  wing:
    type: wing
    sections:
      - {leadingEdge: [0, 0, 0], chord: 6 ft}
      - {leadingEdge: [0, 20 ft, 0], chord: 6 ft}
method: structures.flutter
options:
  properties:
    massPerLength: 35.71
    torsionInertia: 8.64
    flapStiffness: 9.77e6
    lagStiffness: 1e9
    torsionStiffness: 0.987e6
    elasticAxis: 0.33
    massCentre: 0.43

title: Frequencies and Campbell diagram of a helicopter blade
geometry:
  blade:
    type: beam
    length: 4.5
    hubRadius: 0.4
    chord: 0.27
    elasticAxis: 0.25
    pitch: 12
    twist: -8
    massPerLength: 5.5
    flapStiffness: 7e3
    lagStiffness: 1.7e5
    torsionStiffness: 4.5e3
boundaries:
  blade: {type: rotor, rpm: 420}
method: structures.beam

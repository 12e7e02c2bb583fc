title: A straight wing that twists up as it nears divergence
# Strip theory has it diverge at 65 m/s, and multiplies its lift by tan(x)/x with x = (pi/2)(speed/65).
# The tips of a real wing lift less, so it twists less than that.
geometry:
  wing:
    type: wing
    sections:
      - {leadingEdge: [0, 0, 0], chord: 1}
      - {leadingEdge: [0, 10, 0], chord: 1}
flow: {alpha: 2}
steps:
  rigid: {method: panel.lattice}
  aero: {method: panel.lattice, inputs: {deflection: wing.deflection}}
  wing:
    method: structures.beam
    inputs: {loads: aero.loads}
    options:
      properties: {massPerLength: 10, flapStiffness: 2e6, lagStiffness: 4e7, torsionStiffness: 98850, elasticAxis: 0.4}
sweep: {flow.speed: [20, 35, 45]}

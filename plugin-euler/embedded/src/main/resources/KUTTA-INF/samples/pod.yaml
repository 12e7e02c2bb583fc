# The conformance kit solves this many times, so its grids are coarser than any in use.
geometry:
  pod: {type: body, profile: [[0, 0], [0.3, 0.3], [1.2, 0.5], [2.4, 0.35], [3.5, 0]]}
flow: {mach: 0.6, alpha: 3}
options: {resolution: coarse, refinement: 0.45}
steps:
  global: {method: euler.cut-cell}
  local: {method: euler.embedded, inputs: {outer: global.field}}

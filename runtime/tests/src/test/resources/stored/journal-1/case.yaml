format: 1
geometry:
  wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 2, 0], chord: 1}]}
method: panel.lattice
options: {resolution: coarse, sections: [1]}
sweep: {flow.alpha: [2, 4]}

format: 1
geometry:
  wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [1, 0.25, 0], chord: 0}]}
flow: {alpha: 20}
method: panel.vortex
options: {resolution: coarse, restart: restart.bin}

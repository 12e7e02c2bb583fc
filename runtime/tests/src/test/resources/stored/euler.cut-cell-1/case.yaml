format: 1
geometry:
  wing:
    type: wing
    airfoil: naca0012
    sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0.3, 0.9, 0], chord: 0.8}]
flow: {mach: 0.6, alpha: 3}
method: euler.cut-cell
options: {resolution: coarse, refinement: 0.25, restart: restart.bin}

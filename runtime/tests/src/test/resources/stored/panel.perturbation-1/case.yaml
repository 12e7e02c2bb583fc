format: 1
geometry:
  wing:
    type: wing
    airfoil: naca0012
    sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0.3, 0.9, 0], chord: 0.8}]
flow: {mach: 0.2, alpha: 4}
method: panel.perturbation
options: {resolution: coarse, modes: [{type: thickness, amplitude: -0.2}], baseline: baseline.bin}

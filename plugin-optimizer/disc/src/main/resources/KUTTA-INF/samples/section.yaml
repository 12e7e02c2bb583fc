# The conformance kit solves this many times, so it is small.
geometry:
  section: {type: airfoil, airfoil: naca0012}
flow: {mach: 0.6, alpha: 2}
method: optimizer.disc
options: {solver: euler.multiblock, resolution: coarse, solverOptions: {refinement: 0.5}, machLimit: 0.85, cycles: 3}

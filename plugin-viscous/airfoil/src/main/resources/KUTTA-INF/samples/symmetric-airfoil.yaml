geometry:
  section: {type: airfoil, airfoil: naca0012}
flow: {mach: 0.5, alpha: 3, reynolds: 1e6}
method: viscous.airfoil
options: {refinement: 0.6}

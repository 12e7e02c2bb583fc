format: 1
geometry: {section: {type: airfoil, airfoil: naca0012}}
flow: {mach: 0.5, alpha: 2, reynolds: 1e6}
method: viscous.airfoil
options: {resolution: coarse, refinement: 0.5, restart: restart.airfoil}

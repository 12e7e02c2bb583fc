format: 1
geometry: {section: {type: airfoil, airfoil: naca0012}}
flow: {mach: 0.6, alpha: 2}
method: euler.multiblock
options: {resolution: coarse, refinement: 0.6, restart: restart.bin}

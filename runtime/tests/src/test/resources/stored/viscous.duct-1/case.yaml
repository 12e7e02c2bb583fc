format: 1
geometry: {diffuser: {type: duct, outer: [[0, 0.1], [0.2, 0.1], [0.8, 0.13]]}}
flow: {mach: 0.2}
method: viscous.duct
options: {resolution: coarse, restart: restart.duct}

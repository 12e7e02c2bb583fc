format: 1
geometry: {inlet: {type: duct, planar: true, inner: [[0, 0], [1, 0.1]], outer: [[0.6, 0.3], [1, 0.3]]}}
flow: {mach: 2.5, altitude: 10 km}
method: viscous.marching
options: {resolution: coarse, steps: 60, restart: restart.march}

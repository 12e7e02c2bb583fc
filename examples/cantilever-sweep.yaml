# Parameters and expressions, over a Sobol sample. Nothing here needs geometry.
format: 1
title: Cantilever, sampled
parameters: {b: 2, h: 18, length: 200, load: 10000}
method: formula
options:
  outputs:
    volume: length*b*h
    stress: 6*load*length/(b*h^2)
    margin: 20000/stress - 1
sweep:
  sample: {method: sobol, count: 16, ranges: {parameters.b: [1, 3], parameters.h: [12, 20]}}

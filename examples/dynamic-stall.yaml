# One cycle of deep stall. The report draws the hysteresis loops, and the field when the moment is least.
format: 1
title: NACA 0012 pitching through dynamic stall
geometry:
  section: {type: airfoil, airfoil: naca0012}
flow: {mach: 0.3, alpha: 15, reynolds: 3.9e6}
method: viscous.airfoil
options:
  pitch: {amplitude: 10, reducedFrequency: 0.1, cycles: 1}
  resolution: coarse

# The cantilever of the COPES manual (AFWAL-TR-81-3091): least volume under limits on stress, deflection and slenderness.
format: 1
title: Lightest cantilever
parameters: {b: 2, h: 18, length: 200, load: 10000, modulus: 3e7}
method: formula
options:
  outputs:
    volume: length*b*h
    bending: 6*load*length/(b*h^2)
    shear: 1.5*load/(b*h)
    deflection: 4*load*length^3/(modulus*b*h^3)
optimize:
  method: optimizer.copes
  options: {mode: approximation}
  variables:
    parameters.b: {lower: 0.5, upper: 5}
    parameters.h: {lower: 1, upper: 20}
  minimize: volume
  constraints:
    - {value: bending, upper: 20000}
    - {value: shear, upper: 10000}
    - {value: deflection, upper: 1}
    - {value: h/b, upper: 10}

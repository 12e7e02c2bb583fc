title: Torsion and shear centre of a three-cell wing section
geometry:
  section: {type: section, airfoil: naca2415, chord: 1.2, skin: 3 mm, webs: [0.2, 0.6], webThickness: 5 mm}
method: structures.section

package org.kutta.euler.cutcell.validation;

/** Three generated transports that share a wing and a fuselage. Each is the geometry of a case. */
final class Aircraft {
    static final String AIRFRAME = """
            geometry:
              wing:
                type: wing
                airfoil: naca64a210
                sections:
                  - {leadingEdge: [8.4, 0, -0.4], chord: 5, twist: 2}
                  - {leadingEdge: [13.4, 11, 0.3], chord: 1.7, twist: -1}
              fuselage: {type: body, profile: [[0, 0], [0.4, 0.55], [1.6, 1.1], [4, 1.4], [16, 1.4], [20, 1.05], [23.5, 0.45], [25, 0]]}
            """;

    /** The y of the nacelle on the wing. */
    static final double STATION = 4.4;

    /** The nacelle swells behind its disk, as a prop-fan's does, which slows the air there and keeps the disk from choking. */
    static final String WING_NACELLE = AIRFRAME + """
              nacelle:
                type: body
                origin: [7, 4.4, -0.15]
                profile: [[0, 0], [0.4, 0.17], [1.3, 0.48], [2.3, 0.78], [3.4, 0.88], [5.5, 0.8], [7.6, 0.52], [9.8, 0]]
            """;

    static final String UNDERWING = AIRFRAME + """
              engine:
                type: nacelle
                origin: [7.8, 4, -1.5]
                diameter: 1.5
                chord: 2.8
                airfoil: naca4410
                pylon: {leadingEdge: [10.7, 4, -0.15], chord: 2}
            """;

    static final String AFT = AIRFRAME + """
              strut:
                type: wing
                airfoil: naca0010
                sections: [{leadingEdge: [17.2, 0, 0.3], chord: 2.2}, {leadingEdge: [17.8, 3, 0.8], chord: 1.8}]
              nacelle: {type: body, origin: [16.2, 3, 0.8], profile: [[0, 0], [0.15, 0.22], [0.7, 0.46], [1.8, 0.58], [3.6, 0.56], [4.8, 0.38], [6.2, 0]]}
              fin:
                type: wing
                airfoil: naca0009
                sections: [{leadingEdge: [19.4, 0, 0], chord: 4}, {leadingEdge: [23, 0, 4.6], chord: 2.2}]
              tail:
                type: wing
                airfoil: naca0009
                sections: [{leadingEdge: [22.8, 0, 4.6], chord: 2.6}, {leadingEdge: [24.9, 3.8, 4.6], chord: 1.2}]
            """;

    private Aircraft() {}
}

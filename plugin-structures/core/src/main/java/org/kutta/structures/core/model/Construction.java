package org.kutta.structures.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.BladeStation;
import org.kutta.structures.core.beam.Properties;
import org.kutta.structures.core.beam.Slice;
import org.kutta.structures.core.section.Region;
import org.kutta.structures.core.section.SectionAnalysis;
import org.kutta.structures.core.section.Spot;
import org.kutta.structures.core.section.Walls;

/** What the inside of a wing or blade is made of: one isotropic material, solid or hollow. */
record Construction(double modulus, double shearModulus, double density, Walls walls) {
    /** Nominal handbook values. The laminate is quasi-isotropic, and the nylon is filled with long glass fibres. */
    enum Material {
        ALUMINIUM(70e9, 0.33, 2700),
        STEEL(205e9, 0.29, 7850),
        TITANIUM(114e9, 0.34, 4430),
        CARBON_EPOXY(50e9, 0.31, 1580),
        GLASS_NYLON(11e9, 0.35, 1700);

        private final double modulus;
        private final double poisson;
        private final double density;

        Material(double modulus, double poisson, double density) {
            this.modulus = modulus;
            this.poisson = poisson;
            this.density = density;
        }
    }

    private static final String MATERIAL = "material", MODULUS = "modulus", SHEAR = "shearModulus", DENSITY = "density";

    static final List<Option> OPTIONS = Stream.concat(
                    Stream.of(
                            Option.choice(
                                    MATERIAL,
                                    Stream.of(Material.values())
                                            .map(Option::spell)
                                            .toList(),
                                    "What a wing or blade is made of; aluminium unless given."),
                            Option.number(MODULUS, Dimension.PRESSURE, "Young's modulus, in place of the material's.")
                                    .within(Range.POSITIVE),
                            Option.number(
                                            SHEAR,
                                            Dimension.PRESSURE,
                                            "In place of that from the material's Poisson ratio.")
                                    .within(Range.POSITIVE),
                            Option.number(DENSITY, Dimension.DENSITY, "In place of the material's.")
                                    .within(Range.POSITIVE)),
                    Walls.OPTIONS.stream())
            .toList();

    /** Cells in each section's mesh. Quadratic triangles need no more on an airfoil, whose outline adds its own. */
    private static final int CELLS = 30;

    static Construction of(Settings options) {
        Material material = options.has(MATERIAL) ? options.choice(MATERIAL, Material.class) : Material.ALUMINIUM;
        double modulus = options.has(MODULUS) ? options.number(MODULUS) : material.modulus;
        return new Construction(
                modulus,
                options.has(SHEAR) ? options.number(SHEAR) : modulus / (2 + 2 * material.poisson),
                options.has(DENSITY) ? options.number(DENSITY) : material.density,
                Walls.of(options));
    }

    /** Returns the note that is due if any of the material is assumed. */
    Optional<Diagnostic> assumption(Settings options) {
        if (options.has(MATERIAL) || (options.has(MODULUS) && options.has(DENSITY))) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.note(
                "No material is given, so it is taken as " + (walls.skin() == 0 ? "solid " : "") + "aluminium ("
                        + Diagnostic.number(modulus / 1e9) + " GPa, " + Diagnostic.number(density)
                        + " kg/m3). The options material, skin and properties change that."));
    }

    /** Analyses a cut, and returns it as a slice about its shear centre. */
    Slice slice(BladeStation cut, Vec3 along) {
        List<Spot> outline = Region.outlineOf(cut.outline(), cut.chord());
        SectionAnalysis section = new SectionAnalysis(walls.fill(outline), CELLS);
        int[] fibres = outline.stream().mapToInt(section.mesh()::nearest).toArray();
        Spot centre = section.shearCentre();
        return Slice.squared(
                cut.place(centre.x() / cut.chord(), centre.z() / cut.chord()),
                along,
                cut.chordwise(),
                cut.upper(),
                cut.chord(),
                centre.x(),
                Properties.of(section, fibres, modulus, shearModulus, density));
    }
}

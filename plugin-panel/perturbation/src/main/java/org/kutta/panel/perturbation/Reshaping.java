package org.kutta.panel.perturbation;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.model.Patch;

/** Moves a family's patches. */
final class Reshaping {
    private Reshaping() {}

    /**
     * Returns the patches at some amplitudes.
     *
     * @throws InputException if the shape is no longer sound
     */
    static List<Patch> patches(Family family, double[] amplitudes, Settings options) {
        double[] sum = new double[3 * family.points.places.size()];
        for (int mode = 0; mode < amplitudes.length; mode++) {
            SmallSystem.add(sum, amplitudes[mode], family.modes.get(mode), 0, sum.length);
        }
        Vec3[] moved = new Vec3[sum.length / 3];
        Arrays.setAll(moved, k -> family.points.places.get(k).plus(Vec3.at(sum, k)));
        family.crossings.find(moved).ifPresent(place -> {
            throw unsound(options, "The two sides of a section cross at " + place + ".");
        });
        Patch[] all = new Patch[family.model.patches().size()];
        Arrays.setAll(all, k -> moved(family, k, moved, options));
        return List.of(all);
    }

    private static InputException unsound(Settings options, String cause) {
        return new InputException(options.fault(Keys.MODES.name(), cause, "Reduce the amplitudes."));
    }

    private static Patch moved(Family family, int index, Vec3[] moved, Settings options) {
        Patch patch = family.model.patches().get(index);
        Element element = patch.element();
        Vec3 p0 = moved[family.points.corner(index, 0)];
        Vec3 p1 = moved[family.points.corner(index, 1)];
        Vec3 p2 = moved[family.points.corner(index, 2)];
        Vec3 p3 = moved[family.points.corner(index, 3)];
        Goethert rule = family.model.rule();
        Panel shape = element.panel().movedTo(p0, p1, p2, p3);
        if (element.encloses()
                && !(shape.frame().normal().dot(patch.shape().frame().normal()) > 0)) {
            throw unsound(options, "A panel of " + patch.owner().label() + " folds over at " + patch.centre() + ".");
        }
        Panel stretched = rule.mach() == 0
                ? shape
                : shape.movedTo(rule.stretch(p0), rule.stretch(p1), rule.stretch(p2), rule.stretch(p3));
        return new Patch(
                new Element(
                        stretched, element.doublet(), element.source(), element.encloses(), element.inSymmetryPlane()),
                shape,
                patch.owner(),
                patch.index(),
                patch.startsWake(),
                patch.endsWake());
    }
}

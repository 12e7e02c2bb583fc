package org.kutta.propfan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.propfan.Rig.assertNear;
import static org.kutta.propfan.Rig.keys;
import static org.kutta.propfan.Rig.propeller;
import static org.kutta.propfan.Rig.stations;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.BladeStation;

class BladeShapeTest {
    @Test
    void aCutNormalToASweptBladeHasTheChordTimesTheCosine() {
        Blade blade = propeller(
                        "stations", stations(0.2, r -> keys("chord", 0.1, "twist", 0.0, "sweep", r * Math.tan(0.6))))
                .rotor()
                .blade();
        for (double span : new double[] {0.3, 0.7}) {
            BladeStation plain = blade.at(span);
            BladeStation cut = blade.cut(span, plain.point(), blade.tangent(span, 0.25));
            assertNear(0.1 * Math.cos(0.6), cut.chord(), 1e-4);
            assertNear(plain.area() * Math.cos(0.6), cut.area(), 1e-4);
            assertNear(plain.thickness() / Math.cos(0.6), cut.thickness(), 1e-4);
        }
    }

    /** The four-digit thickness form encloses 0.685 t c² (Abbott and von Doenhoff). */
    @Test
    void sectionsTakeTheThicknessAndBladeAngleAskedFor() {
        for (String rotation : List.of("clockwise", "counter-clockwise")) {
            Blade blade = propeller(
                            "rotation",
                            rotation,
                            "bladeAngle",
                            0.5,
                            "stations",
                            stations(0.5, r -> keys("chord", 0.2, "twist", 1 - r, "thickness", 0.06)))
                    .rotor()
                    .blade();
            assertNear(0.685 * 0.06 * 0.04, blade.at(0.5).area(), 0.01);
            assertEquals(0.5, blade.angle(blade.at(0.5)), 1e-6);
            assertEquals(1, blade.spanwise(blade.at(0.5)).z(), 1e-9);
            assertTrue(blade.at(0.5).upper().x() < 0, "the upper side faces forward");
        }
    }

    @Test
    void aDeflectionIsMeasuredAtThePitchThatItNames() {
        Blade blade = propeller().rotor().blade();
        BladeDeflection.Motion motion = new BladeDeflection.Motion(0, new Vec3(-0.1, 0, 0), Vec3.ZERO);
        Blade bent = blade.deflected(new BladeDeflection.Shape("prop", 0.4, List.of(motion)))
                .pitched(0.4);
        assertEquals(0, bent.at(1).point().distance(new Vec3(-0.1, 0, 1)), 1e-12);
    }

    @Test
    void aRightHandedPropellersTopBladeMovesToStarboard() {
        assertEquals(0, propeller().rotor().pointToVehicle(Vec3.Z, Math.PI / 2).distance(Vec3.Y), 1e-12);
    }

    @Test
    void lengthsInPlaceOfFractionsAreRefused() {
        List<Settings> inMetres = Stream.of(0.03, 0.127)
                .map(r -> Settings.of(List.of(), keys("radius", r, "chord", 0.02, "twist", 0.3)))
                .toList();
        assertTrue(assertThrows(InputException.class, () -> propeller("stations", inMetres))
                .getMessage()
                .contains("fractions of the tip radius"));
    }
}

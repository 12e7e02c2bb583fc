package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.BladeTable.Column;
import org.kutta.api.rotor.Polar;

/** Expected values are read off the files. */
class PropellerFilesTest {
    private final Reading reading = new Reading();

    private BladeTable blade(String name) {
        return reading.file("propeller/" + name, BladeTable.class);
    }

    private Polar polar(String name) {
        return reading.file("propeller/" + name, Polar.Set.class).polars().get(0);
    }

    private static double at(BladeTable table, Column column, int station) {
        return table.columns().get(column).get(station);
    }

    @Test
    void readsTablesByTheirHeadings() {
        BladeTable uiuc = blade("uiuc/apce_10x5/apce_10x5_geom.txt");
        assertEquals(18, uiuc.columns().get(Column.RADIUS).size());
        assertEquals(Math.toRadians(37.19), at(uiuc, Column.TWIST, 1));
        BladeTable sr2 = blade("sr2/geometry.csv");
        assertEquals(2 * 0.14485, at(sr2, Column.CHORD, 0));
        assertEquals(0.19804, at(sr2, Column.THICKNESS, 0));
        BladeTable typed = reading.text(
                "b.csv", "My blade\nbeta (deg);r/R;c/R\n10,5;1;0,1\n\n30;0,2;0,15\nmeasured twice\n", BladeTable.class);
        assertEquals(List.of(0.2, 1.0), typed.columns().get(Column.RADIUS));
        assertEquals(Math.toRadians(10.5), at(typed, Column.TWIST, 1));
    }

    @Test
    void readsApcGeometry() {
        BladeTable apc = blade("uiuc/apcsf_10x7/10x7SF-PERF.PE0");
        assertEquals(0.127, apc.radius().orElseThrow(), 1e-12);
        assertEquals(2, apc.blades().orElseThrow());
        assertEquals(0.13, at(apc, Column.CHORD, 0), 1e-12);
        // The file's own centroid, near 42% of the chord, lies 0.2175 in ahead of the axis and 0.0035 in forward of it.
        double twist = at(apc, Column.TWIST, 0);
        assertEquals(0.2175, -5 * (at(apc, Column.SWEEP, 0) + 0.17 * 0.13 * Math.cos(twist)), 0.03);
        assertEquals(0.0035, -5 * (at(apc, Column.RAKE, 0) + 0.17 * 0.13 * Math.sin(twist)), 0.03);
        assertEquals(
                List.of("E63", "naca4412"),
                apc.sections().stream().map(BladeTable.Section::airfoil).toList());
    }

    @Test
    void bothXrotorFormatsGiveTheSameRotor() {
        BladeTable labelled = blade("formats/xrotor/ecruzer.prop");
        BladeTable bare = blade("formats/xrotor/old-format/ecruzer.prop");
        assertEquals(0.11, bare.radius().orElseThrow());
        for (Column column : List.of(Column.RADIUS, Column.CHORD, Column.TWIST)) {
            for (int i = 0; i < 32; i++) {
                assertEquals(at(labelled, column, i), at(bare, column, i), 1e-4);
            }
        }
        bare.sections()
                .get(0)
                .constants()
                .forEach((name, value) -> assertEquals(
                        value, labelled.sections().get(0).constants().get(name), 1e-6, name));
        assertEquals(4, blade("formats/xrotor/prop4bld.newinput").blades().orElseThrow());
        assertEquals(0.8, blade("formats/xrotor/CR1.xrotor").radius().orElseThrow());
    }

    @Test
    void readsQpropWithSectionsThatVary() {
        assertEquals(
                3.05 * 0.0254, blade("formats/qprop/5ms/cam6x3.def").radius().orElseThrow(), 1e-12);
        BladeTable table = reading.text(
                "p.txt",
                "6 by 3\n2\n.5 5\n-.3 1.2\n.02 .05 .02 .5\n7e4 -.7\n.01 .01 1\n0 0 2\n2 1 20\n10 1 10 0.25\n",
                BladeTable.class);
        assertEquals(0.1, table.radius().orElseThrow());
        assertEquals(Math.toRadians(12), at(table, Column.TWIST, 1));
        assertEquals(
                List.of(-0.1, -0.05),
                table.sections().stream()
                        .map(section -> section.constants().get("zeroLiftAngle"))
                        .toList());
    }

    @Test
    void readsPolarsOfEveryProgram() {
        Polar xfoil = polar("polars/clark_y_xfoil/Clark_y_polar_Re_200000.txt");
        assertEquals(2e5, xfoil.reynolds());
        assertEquals(
                new Polar.Entry(-9 * (Math.PI / 180), -0.4082, 0.09344, -0.0468),
                xfoil.points().get(0));
        assertEquals(
                -0.021,
                polar("polars/naca4412_Ncrit=6/NACA 4412_T1_Re0.100_M0.00_N6.0.txt")
                        .points()
                        .get(0)
                        .cm());
        Polar radians = polar("polars/full-circle/naca4412.dat");
        assertEquals(5e4, radians.reynolds());
        assertEquals(-Math.PI, radians.points().get(0).alpha());
        assertEquals(
                0.188,
                polar("polars/full-circle/NACA64_A17.dat").points().get(1).cm());
        assertEquals(1e5, polar("tmotor28/GOE_450.dat").reynolds());
        assertEquals(
                List.of(),
                reading.file("propeller/polars/clark_y_xfoil/Clark_y.txt", Polar.Set.class)
                        .polars());
    }

    @Test
    void readsTheTablesOfAeroDyn15() {
        String table =
                "%s Re ! Reynolds number in millions\n0 UserProp\n3 NumAlf\n! Alpha Cl Cd Cm\n! (deg) (-) (-) (-)\n-5 -0.2 0.01 0\n0 0.3 0.01 0\n5 0.8 0.02 0\n";
        String text =
                "! AirfoilInfo\n\"DEFAULT\" InterpOrd\n2 NumTabs\n" + table.formatted("0.75") + table.formatted("3");
        assertEquals(
                List.of(7.5e5, 3e6),
                reading.text("a.dat", text, Polar.Set.class).polars().stream()
                        .map(Polar::reynolds)
                        .toList());
    }

    @Test
    void refusesWhatItWouldMisread() {
        Reading.assertRefused(
                "p.def",
                "P\n2\n.5 0\n-.3 1.2\n.02 .05 .02 .5\n7e4 -.7\n1 1 1\n0 0 0\n2 1 20\n10 1 10\n",
                BladeTable.class,
                0,
                "not finite");
        Reading.assertRefused(
                "b.txt", "r/R c/R beta\n0.2 0.1 30\n0.5 O.1 20\n1 0.1 10\n", BladeTable.class, 3, "not a number");
        Reading.assertRefused(
                "b.csv",
                "r/R,c/R,t/c,beta\n0.2,0.1,0.1,30\n0.5,0.1,,20\n1.0,0.1,0.1,10\n",
                BladeTable.class,
                3,
                "3 numbers");
        Reading.assertRefused(
                "b.txt", "J CT CP eta\n0.1 0.09 0.03 0.2\n0.9 0.08 0.03 0.4\n", BladeTable.class, 2, "performance");
        Reading.assertRefused("p.txt", "0 0.01 -0.3\n2 0.01 0.5\n4 0.02 0.7\n", Polar.Set.class, 1, "drag is negative");
        Reading.assertRefused(
                "p.csv", "alpha,cl,cd\nn/a,0.1,0.01\n2,0.3,0.01\n4,0.5,0.02\n", Polar.Set.class, 2, "not a number");
        Reading.assertRefused(
                "p.txt", "alpha cl cm\n0 0.1 0.01\n2 0.3 0.01\n4 0.5 0.02\n", Polar.Set.class, 2, "none of cd");
    }
}

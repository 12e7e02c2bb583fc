package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.kutta.api.design.StripTable;
import org.kutta.api.field.SectionPressure;
import org.kutta.api.geometry.Airfoil;

class SectionFilesTest {
    private static final String ROWS = "1 0.2\n0.7 -0.2\n0.4 -0.5\n0.1 -0.8\n0 1\n0.1 0.1\n0.4 -0.1\n0.7 0.05\n1 0.2\n";

    @Test
    void pressuresReadAlikeHoweverTheyAreSaved() {
        SectionPressure plain = new Reading().text("cp.txt", ROWS, SectionPressure.class);
        assertEquals(new SectionPressure.Tap(0.1, -0.8), plain.taps().get(3));
        String named = "Run 7\n# x y Cp\n" + ROWS.replace(" ", " 0.5 ") + "Notes follow\n";
        String gaps = ",0.73\n" + ROWS.replace(' ', ',').replace("0.4,-0.5\n", "0.4,-0.5\n0.3,--\n0.2,\n");
        String european = "x/c;Cp\r\n" + ROWS.replace(' ', ';').replace('.', ',');
        for (String text : new String[] {named, gaps, european}) {
            assertEquals(plain, new Reading().text("cp.csv", text, SectionPressure.class), text);
        }
    }

    @Test
    void doubtfulPressuresAreRefused() {
        Reading.assertRefused("cp.txt", ROWS.replace(" ", " 0.5 "), SectionPressure.class, 1, "3 cells");
        Reading.assertRefused("cp.txt", ROWS.replace("-0.5", "-O.5"), SectionPressure.class, 3, "not a number");
        Reading.assertRefused("cp.txt", ROWS.replace("0.4 -0.5", "0.8 -0.5"), SectionPressure.class, 0, "out of order");
    }

    @Test
    void stripsReadInAnyOrderAndAreInterpolatedRoundARing() {
        String rows = "strip,x/c,upper\n0.75,1,4\n0.25,0,1\n0.75,0,2\n0.25,1,1\n";
        StripTable table = new Reading().text("cp.csv", rows, StripTable.class);

        assertEquals(2, table.at(0.5, 0.5, true, false));
        assertEquals(1, table.at(0.125, 0.5, true, false));
        assertEquals(1.5, table.at(0.125, 0.5, true, true));
        Reading.assertRefused("cp.csv", rows + "0.25,1,7\n", StripTable.class, 6, "already");
        Reading.assertRefused("cp.csv", rows.replace("0.75", "270"), StripTable.class, 2, "between 0 and 1");
        Reading.assertRefused("cp.csv", rows + "tip\n1,0,0\n1,1,0\n", StripTable.class, 7, "one piece");
    }

    @Test
    void anElementKeepsItsPlace() {
        String flap = "flap\n1.3 -0.2\n1.2 -0.11\n1.1 -0.04\n1 -0.02\n1.1 -0.1\n1.2 -0.15\n1.3 -0.2\n";
        Airfoil outline =
                new Reading().text("flap.dat", flap, Airfoil.InPlace.class).outline();
        assertEquals(1.3, outline.x(0));
        assertEquals(-0.02, outline.z(3));
    }
}

package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.design.StripTable;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.Polar;

class TablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x/c,Cp\n0.1,-1.5\n0.5,0.25\n",
                "Run 12\r\nx/c;Cp\r\n0,1;-1,5\r\n0,5;0,25\r\n",
                "x/c [-]\tCp [-]\n0.1\t-1.5\n\n0.5\t0.25\n"
            })
    void measurementsAreReadHoweverTheyWereSaved(String text) {
        Table table = new Reading().text("taps.csv", text, Table.class);
        assertArrayEquals(new double[] {0.1, 0.5}, table.numbers("x/c"));
        assertArrayEquals(new double[] {-1.5, 0.25}, table.numbers("cp"));
    }

    @Test
    void aHeadingOrdersTheColumnsAndRemarksAreLeftOut() {
        StripTable strips = new Reading().text("offsets.csv", "upper,x/c,strip\n0,0,0\n0.02,1,0\n", StripTable.class);
        assertEquals(0.01, strips.at(0, 0.5, true, false), 1e-12);
        Table taps = new Reading().text("taps.csv", "x,Cp,remark\n0.1,-1.5,checked\n", Table.class);
        assertEquals(List.of(List.of(0.1, -1.5)), taps.rows());
    }

    @Test
    void aDamagedFirstRowIsNotTakenForATitle() {
        Reading.assertRefused("offsets.csv", "n/a,0,0\n0,0.5,1\n0,1,0\n", StripTable.class, 1, "is not a number");
        Reading.assertRefused(
                "polar.txt", "n/a 0 0\n2 0.3 0.01\n4 0.5 0.02\n6 0.7 0.03\n", Polar.Set.class, 1, "is not a number");
        Reading.assertRefused("blade.txt", "O 1 30\n0.5 0.1 20\n1 0.1 10\n", BladeTable.class, 1, "is not a number");
        Reading.assertRefused("taps.csv", "y,x,Cp\n#DIV/0!,0.1,1\n2,0.5,1\n", Table.class, 2, "spreadsheet's error");
        Reading.assertRefused(
                "offsets.csv", "strip,x/c,upper,lower\n0,0,0,\n0,1,0,\n", StripTable.class, 2, "3 numbers");
    }

    @Test
    void aTableWithoutAHeadingOrInPiecesIsRefused() {
        Reading.assertRefused("taps.csv", "0.1,-1.5\n0.5,0.25\n", Table.class, 1, "No heading");
        Reading.assertRefused("taps.csv", "x,Cp\n0.1,-1.5\nlower side\n0.5,0.25\n", Table.class, 4, "More numbers");
        Reading.assertRefused("target.txt", "0 1\n1 0\nlower side\n0 1\n", StripTable.class, 4, "More numbers");
    }
}

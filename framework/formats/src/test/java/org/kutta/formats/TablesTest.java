package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.design.StripTable;
import org.kutta.api.result.Table;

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
    void aTableWithoutAHeadingOrInPiecesIsRefused() {
        Reading.assertRefused("taps.csv", "0.1,-1.5\n0.5,0.25\n", Table.class, 1, "No heading");
        Reading.assertRefused("taps.csv", "x,Cp\n0.1,-1.5\nlower side\n0.5,0.25\n", Table.class, 4, "More numbers");
        Reading.assertRefused("target.txt", "0 1\n1 0\nlower side\n0 1\n", StripTable.class, 4, "More numbers");
    }
}

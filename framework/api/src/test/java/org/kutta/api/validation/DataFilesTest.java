package org.kutta.api.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFilesTest {
    @Test
    void headingsAreSkippedAndEmptyCellsKeepTheirPlace(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("taps"), "x,Cp 1\r\n# 3\n\n 1.5E+01  -.25 \n2 ; 3\n4,,5\n6,--\n");

        assertArrayEquals(
                new double[][] {{15, -0.25}, {2, 3}, {4, Double.NaN, 5}},
                DataFiles.rows(file).toArray());
        assertEquals(2, DataFiles.fullRows(file).size());
    }
}

package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Node;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.Polar;
import org.kutta.formats.surface.LawgsWriter;
import org.kutta.formats.surface.StlWriter;
import org.kutta.formats.surface.SurfaceVtkWriter;

/** However a file is cut or mistyped, a reader gives a result or a message that names the file. */
class DamagedFilesTest {
    private static final byte[] TYPOS = "0123456789.,-e*#$ \n\t\"x[{:\0".getBytes(StandardCharsets.US_ASCII);

    private static void damage(String name, byte[] clean, Class<?> type) {
        Random random = new Random(3);
        for (int trial = 0; trial < 250; trial++) {
            byte[] bytes = Arrays.copyOf(clean, trial % 5 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
            for (int typo = trial % 4; typo > 0; typo--) {
                bytes[random.nextInt(bytes.length)] = TYPOS[random.nextInt(TYPOS.length)];
            }
            try {
                assertTrue(type.isInstance(new Reading().bytes(name, bytes, type)));
            } catch (InputException e) {
                assertEquals(name, e.diagnostics().get(0).origin().file());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"panel/pdas/swb.inp", "panel/pdas/nac6.inp"})
    void decks(String name) throws IOException {
        damage("d.inp", Files.readAllBytes(Reading.data(name)), Node.Mapping.class);
    }

    @ParameterizedTest
    @CsvSource({"naca4412.dat", "NACA_4412.txt", "airfoil-rae101.csv"})
    void airfoils(String name) throws IOException {
        damage(name, Files.readAllBytes(Reading.data("airfoils/coordinates/" + name)), Airfoil.class);
    }

    @ParameterizedTest
    @CsvSource({
        "uiuc/apce_10x5/apce_10x5_geom.txt",
        "uiuc/apcff_4.2x4/42x4-PERF.PE0",
        "formats/xrotor/ecruzer.prop",
        "formats/xrotor/old-format/ecruzer.prop",
        "formats/qprop/5ms/cam6x3.def",
        "polars/naca16-006/NACA_16_polar_Re_1000000.txt"
    })
    void propellers(String name) throws IOException {
        Path file = Reading.data("propeller/" + name);
        damage(
                file.getFileName().toString(),
                Files.readAllBytes(file),
                name.startsWith("polars") ? Polar.Set.class : BladeTable.class);
    }

    @Test
    void surfacesAndCases() {
        byte[] grid = "1\n2 2 1\n0 1.5 0 1.5\n0 0 1 1\n0 0 0 0\n".getBytes(StandardCharsets.US_ASCII);
        damage("m.p3d", grid, SurfaceModel.class);
        SurfaceModel model = new Reading().bytes("m.p3d", grid, SurfaceModel.class);
        for (FormatWriter<SurfaceModel> writer : List.of(new StlWriter(), new SurfaceVtkWriter(), new LawgsWriter())) {
            damage("m." + writer.extension(), Reading.written(writer, model), SurfaceModel.class);
        }
        damage("m.tri", "3 1\n0 0 0\n1 0 0\n0 1 0\n1 2 3\n1\n".getBytes(StandardCharsets.US_ASCII), SurfaceModel.class);
        damage(
                "c.yaml",
                "a: &x {b: [1, \"2\"]}\nc:\n  - *x\n  - d: e\n".getBytes(StandardCharsets.US_ASCII),
                Node.Mapping.class);
    }
}

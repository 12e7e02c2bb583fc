package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kutta.api.InputException;
import org.kutta.api.Services;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.deck.DeckSurfaceReader;

class TranAirDeckTest {
    private static final String DECK = """
            $TITLE
            Plate and can
            $SYM
            1.        0.
            $MACH
            .8        0.        0.        0.        1.
            $ANGLE
            3.
            $BOX
            -2.       10.       13.
            0.        4.        5.
            -2.       2.        5.
            $TOL
            1.        1.        .05       1.        1.51
            $ADAPT
            1.
            5.        9000.     .4        .8        .2        .4
            0.
            $MAT
            1.
            1.5       2.        1.        0.        hot
            $POINTS
            1.
            2.        6.        0.        0.
            2.        2.                                                          plate
            0.        3.        1.        1.        3.        1.
            0.        0.        1.        1.        0.        1.
            .1
            -.04
            $POINTS
            1.
            5.
            2.        2.                                                          exit
            5.        0.        0.        5.        1.        0.
            5.        0.        -1.       5.        1.        -1.
            $POINTS
            1.
            18.
            2.        2.                                                          rim
            5.001     0.        0.        20.       0.        0.
            5.        1.        0.        20.       1.        0.
            $POINTS
            1.
            6.
            2.        2.                                                          probe
            7.        0.        2.        8.        0.        2.
            7.        1.        2.        8.        1.        2.
            $REARRANGE
            1.
            4.
            plate     plate
            .5        0.        0.
            $THERMAL
            1.
            exit      hot       2.
            $EAT
            .005
            $END
            """;

    private static String value(String deck, String... keys) {
        return Reading.plain(Reading.at(new Reading().text("d.inp", deck, Node.Mapping.class), keys))
                .toString();
    }

    private static String refusal(String deck) {
        return assertThrows(InputException.class, () -> value(deck, "method")).getMessage();
    }

    @Test
    void becomesACaseOfTheAdaptiveMethod() {
        assertEquals("transonic.adaptive", value(DECK, "method"));
        assertEquals(3, Double.parseDouble(value(DECK, "flow", "alpha")));
        assertEquals(9000, Double.parseDouble(value(DECK, "options", "cells")));
        assertTrue(value(DECK, "options", "regions").contains("minSize=0.05"));
        assertEquals(1.5, Double.parseDouble(value(DECK, "boundaries", "deck.exit", "totalPressureRatio")));
        assertEquals("[0.14]", value(DECK, "boundaries", "deck.plate", "thickness"));
        assertTrue(value(DECK, "boundaries", "deck.plate", "camber").startsWith("[0.03"));
    }

    @Test
    void movesAndJoinsItsNetworks() {
        List<Network> networks =
                new Reading().text("d.inp", DECK, SurfaceModel.class).networks();
        assertEquals(
                List.of("plate", "exit", "rim"),
                networks.stream().map(Network::name).toList());
        assertEquals(new Vec3(0.5, 3, 1), networks.get(0).grid().point(0, 0));
        assertEquals(new Vec3(5, 0, 0), networks.get(2).grid().point(0, 0));
        assertEquals(Network.Role.BASE_WAKE, networks.get(2).role());
    }

    @Test
    void refusesWhatItCannotHonour() {
        assertTrue(refusal(DECK.replace("1.\n6.\n", "1.\n30.\n")).contains("kt = 30"));
        assertTrue(refusal(DECK.replace("exit      hot", "plate     hot")).contains("to no base"));
        assertTrue(refusal(DECK.replace("exit      hot", "exit      hut")).contains("hot"));
        assertTrue(refusal(DECK.replace("$EAT", "$CASES")).contains("A502"));
    }

    @Test
    void includesFilesButNotWithoutEnd(@TempDir Path folder) throws IOException {
        int cut = DECK.indexOf("$POINTS");
        Files.writeString(folder.resolve("d.poi"), DECK.substring(cut).replace("$END", ""));
        Path deck = Files.writeString(folder.resolve("d.inp"), DECK.substring(0, cut) + "$FILE\nd.poi\n$END\n");
        ReadContext context = ReadContext.detached(folder, Services.of(new DeckSurfaceReader()), note -> {});
        assertEquals(3, context.read(deck, SurfaceModel.class).networks().size());
        Files.writeString(folder.resolve("d.poi"), "$FILE\nd.poi\n");
        assertTrue(assertThrows(InputException.class, () -> context.read(deck, SurfaceModel.class))
                .getMessage()
                .contains("includes itself"));
    }
}

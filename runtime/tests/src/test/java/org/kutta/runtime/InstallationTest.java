package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Store;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;

/** The cut-cell and embedded Euler methods and DISC, on cells far coarser than any in use. */
class InstallationTest extends InFramework {
    private static final String POD = """
            geometry:
              pod: {type: body, origin: [0, 2, 0], profile: [[0, 0], [0.3, 0.25], [1.2, 0.4], [3, 0.3]]}
              prop: {type: disk, origin: [0.6, 2, 0], diameter: 2}
            boundaries: {prop: {type: actuator-disk, thrust: 9000, power: 2e6, torque: 3000}}
            flow: {mach: 0.6}
            options: {refinement: 0.3}
            """;

    private static final String CUT = "method: euler.cut-cell\n";

    private static final String FOIL = """
            geometry: {foil: {type: airfoil, airfoil: naca0012}}
            flow: {mach: 0.5, alpha: 1}
            method: optimizer.disc
            options: {solver: euler.multiblock, solverOptions: {refinement: 0.4}, machLimit: 3}
            """;

    private Result solve(String text, String... overrides) {
        return only(request(text).withOverrides(List.of(overrides)));
    }

    private List<Diagnostic> faults(String text, String... overrides) {
        try (Session session = container.engine().open()) {
            return session.check(request(text).withOverrides(List.of(overrides)), Monitor.NONE)
                    .diagnostics();
        }
    }

    private static double loadOf(Result result, String component, String surface, String name) {
        Table table = result.table("component-loads").orElseThrow();
        return IntStream.range(0, table.rows().size())
                .filter(n -> table.labels("component").get(n).equals(component)
                        && table.labels("surface").get(n).equals(surface))
                .mapToDouble(n -> table.numbers(name)[n])
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aMirrorImageTurnsTheOtherWayAndCanBeSwitchedOff() {
        Result half = solve(POD + CUT);
        Result whole = solve(POD + CUT, "options.symmetry=false");
        Result out = solve(POD + CUT, "options.omit=prop.port");

        assertEquals(18000, half.value("thrust"), 1);
        assertEquals(4e6, whole.value("power"), 100);
        assertEquals(half.value("massFlow"), whole.value("massFlow"), 1e-3 * half.value("massFlow"));
        assertEquals(-loadOf(whole, "prop", "disk", "Croll"), loadOf(whole, "prop", "image", "Croll"), 1e-6);
        assertEquals(9000, out.value("thrust"), 1);
        // Thrust to starboard turns the nose to port.
        assertTrue(loadOf(out, "prop", "disk", "Cyaw") < 0);
        assertMentions(half.diagnostics(), "solid plume", "half-model");
    }

    /** Prandtl and Schlichting's plate has a friction of 0.0030 a side, and such a layer costs a few per cent of the lift. */
    @Test
    void aBoundaryLayerOnCutCellsTakesLiftAndAddsFriction() {
        String wing = """
                geometry:
                  wing: {type: wing, airfoil: naca0012, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0.2, 1, 0], chord: 0.8}]}
                  prop: {type: disk, origin: [-0.4, 0, 0], diameter: 0.7}
                boundaries: {prop: {type: actuator-disk, thrust: 100}}
                flow: {mach: 0.5, alpha: 3, reynolds: 1e7}
                options: {refinement: 0.3, transition: {upper: 0, lower: 0}}
                """ + CUT;
        Result inviscid = solve(wing, "options.vtk=true");
        Result viscous = solve(wing, "options.viscous=true");

        assertEquals(0.96, viscous.value("CL") / inviscid.value("CL"), 0.03);
        assertEquals(0.006, viscous.value("CDf"), 0.0009);
        assertEquals(0, viscous.value("massImbalance"), 5e-4);
        double[] mach = inviscid.meshes().stream()
                .filter(mesh -> mesh.name().equals("volume"))
                .flatMap(mesh -> mesh.field("Mach").stream())
                .findFirst()
                .orElseThrow()
                .values();
        assertEquals(inviscid.value("MachMax"), Arrays.stream(mach).max().orElseThrow(), 0.05);
    }

    @Test
    void anEmbeddedGridTakesTheOuterFlowAndRefusesAnotherFlight() {
        String steps = POD + """
                steps:
                  global: {method: euler.cut-cell}
                  local: {method: euler.embedded, inputs: {outer: global.field}, options: {refinement: 0.4}}
                """;
        Result result = solve(steps, "steps.local.options.plot3d=formatted");

        assertTrue(result.attachments().stream().anyMatch(file -> file.name().endsWith("grid")));

        assertEquals(
                0.5 * result.value("global.massFlow"),
                result.value("local.massFlow"),
                0.01 * result.value("local.massFlow"));
        assertMentions(solve(steps, "steps.local.flow.alpha=2").diagnostics(), "another Mach number, incidence");
    }

    @Test
    void anInterruptedDesignGoesOnFromItsLastCycle() {
        Request request = request(FOIL)
                .withOverrides(List.of("options.machLimit=0.6", "options.cycles=6", "options.tolerance=1e-5"));
        Result whole = only(request);
        Request stored = request.withStore(new Store(folder.resolve("store"), 1 << 24));
        AtomicInteger cycles = new AtomicInteger();
        Monitor afterThree = new Monitor() {
            @Override
            public void residual(String history, double value) {
                cycles.addAndGet(history.equals("Cp error") ? 1 : 0);
            }

            @Override
            public boolean cancelled() {
                return cycles.get() >= 3;
            }
        };
        try (Session session = container.engine().open()) {
            assertEquals(
                    Status.CANCELLED, session.run(stored, afterThree).record().status());
        }
        Result resumed = only(stored);

        assertMentions(resumed.diagnostics(), "from a checkpoint after 3 cycles");
        assertEquals(whole.value("offsetMax"), resumed.value("offsetMax"), 0.05 * whole.value("offsetMax"));
    }

    @Test
    void aDesignRecoversAShapeFromItsPressuresAndItsFilesReadBack() throws IOException {
        Path known = folder.resolve("known");
        run(request(FOIL).withOut(known));
        Files.writeString(folder.resolve("bump.txt"), "0 0\n0.2 0.005\n0.45 0.01\n0.8 0.003\n1 0\n");
        Path designed = folder.resolve("designed");
        String target = "options.target=" + known.resolve("design-pressures.csv");
        Result design = only(request(FOIL)
                .withOverrides(List.of("geometry.foil.offsets=bump.txt", target))
                .withOut(designed));
        Result again =
                solve(FOIL, "geometry.foil.offsets=" + designed.resolve("offsets.csv"), target, "options.cycles=0");

        assertTrue(design.value("cpError") < 0.2 * design.value("cpErrorStart"), design.values()::toString);
        assertArrayEquals(
                new double[2 * 33], design.table("offsets").orElseThrow().numbers("upper"), 0.0015);
        assertEquals(design.value("cpError"), again.value("cpErrorStart"), 1e-3);
        assertTrue(Files.exists(designed.resolve("designed-skin.wgs")));
    }

    @Test
    void faultsAreNamedBeforeAnythingIsSolved() throws IOException {
        Files.writeString(folder.resolve("dent.txt"), "0 0\n0.5 -0.2\n1 0\n");

        assertMentions(faults(POD + CUT, "options.omit=porp"), "'porp' is no component", "prop");
        assertMentions(faults(POD + CUT, "options.refinement=8"), "10 million cells");
        assertMentions(faults(POD + CUT, "boundaries.pod=exhaust"), "cannot be honoured");
        assertMentions(faults(POD + "method: euler.embedded"), "needs the input 'outer'");
        assertMentions(faults(FOIL, "options.solver=panel.airfoil"), "cannot be steered", "euler.cut-cell");
        assertMentions(faults(FOIL, "options.solver=euler.cut-cell"), "cannot analyse a component of type 'airfoil'");
        assertMentions(faults(FOIL, "options.solverOptions.refinment=1"), "refinement");
        assertMentions(faults(FOIL, "options.machLimit=null"), "needs one target");
        assertMentions(faults(FOIL, "geometry.foil.offsets=dent.txt"), "cross at x/c");
    }
}

package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Request;
import org.kutta.api.result.Point;
import org.kutta.api.result.Provenance;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;

class CaseTest extends InFramework {
    private List<Diagnostic> faults(Request request) {
        return assertThrows(InputException.class, () -> run(request)).diagnostics();
    }

    @Test
    void reportsEveryFaultAtOnceWithItsLine() {
        List<Diagnostic> faults = faults(request("""
                titel: Faulty
                geometry:
                  p: {type: plate, area: 4}
                  q: {type: plait}
                  r: {type: plate, area: -1}
                  s: {type: plate, area: 1, scale: absent.txt}
                  t: {type: plate, area: 1, outline: [[0, 1], [2]]}
                  u: {type: plate, area: 1, ribs: [{}]}
                  v: {type: plate, area: 1, mirror: perhaps}
                boundaries:
                  p.uper: {type: wall}
                  p.lower: {type: transpiration}
                flow:
                  alpha: 3 kg
                  mach: .nan
                  beta: 2 rad
                method: probe.quick
                options:
                  act: wel
                  megabytes: 1.5
                  slowAngle: 1
                """));
        Map<Integer, String> expected = Map.ofEntries(
                Map.entry(1, "Did you mean 'title'?"),
                Map.entry(4, "Did you mean 'plate'?"),
                Map.entry(5, "at least 0 m2"),
                Map.entry(6, "does not exist"),
                Map.entry(7, "outline.1 needs 2 numbers"),
                Map.entry(8, "ribs.0 lacks the key 'at'"),
                Map.entry(9, "true or false"),
                Map.entry(11, "Did you mean 'upper'?"),
                Map.entry(12, "normalFlow"),
                Map.entry(14, "unit of mass"),
                Map.entry(15, "finite"),
                Map.entry(16, "at most 90 deg"),
                Map.entry(19, "Did you mean 'well'?"),
                Map.entry(20, "whole number"),
                Map.entry(21, "Unknown key 'slowAngle'"));
        assertEquals(expected.size(), faults.size(), faults::toString);
        for (Diagnostic fault : faults) {
            assertMentions(fault, "case.yaml:", expected.get(fault.origin().line()));
        }
    }

    @Test
    void refusesSizesThatWouldOverflowOrVanish() {
        assertMentions(
                faults(plate("reference: {area: 1e200, chord: 1e-200}")),
                "area is 1e200, which is too large",
                "chord is 1e-200, which is too small");
    }

    @Test
    void refusesANewerFormatAlone() {
        List<Diagnostic> faults = faults(plate("format: 2\nfuture: 1"));
        assertEquals(1, faults.size());
        assertMentions(faults, "format 2");
    }

    @Test
    void forgivesLetterCaseAndSaysSo() {
        Result result = only(
                request(
                        "Geometry: {p: {Type: PLATE, Area: 2 ft2}}\nFLOW: {Alpha: 0.1 RAD}\nmethod: Probe.Quick\nboundaries: {P.Upper: Wall}"));
        assertEquals(Math.toDegrees(0.1) / 10, result.value("CL"), 1e-12);
        assertEquals(2 * 0.09290304, result.value("area"), 1e-12);
        assertEquals(1, result.value("boundaries"));
        assertMentions(result.diagnostics(), "Read 'Alpha' as 'alpha'");
        assertMentions(faults(plate("flow: {alpha: 1, ALPHA: 2}")), "given twice");
    }

    @Test
    void takesReferencesFromTheHighestRankAndThenTheLargestArea() {
        Result result = only(request("""
                geometry:
                  a: {type: fin, area: 50}
                  b: {type: plate, area: 3}
                  c: {type: plate, area: 5}
                reference: {chord: 10 in}
                """));
        assertEquals(5, result.value("area"));
        assertEquals(0.254, result.value("chord"));

        Result bare = only(request("geometry: {a: {type: plate, area: 0}}"));
        assertEquals(1, bare.value("area"));
        assertMentions(bare.diagnostics(), "No component offers reference quantities");
    }

    @Test
    void refusesByNameWhatTheMethodDoesNotList() {
        Result result = only(request("""
                geometry: {p: {type: blob, area: 1}}
                boundaries: {p: {type: rotor, rpm: 100}}
                flow: {mach: 1.2, beta: 2, yawRate: 0.1, groundHeight: 1}
                method: probe.quick
                """));
        assertEquals(Status.UNSUPPORTED, result.status());
        assertMentions(result.diagnostics(), "'blob'", "'rotor'", "Mach 1.2", "sideslip", "flow.yawRate", "ground");
    }

    @Test
    void refusesWhatWouldNotFitInMemory() {
        Result result = only(plate("options: {megabytes: 2000000000}"));
        assertEquals(Status.UNSUPPORTED, result.status());
        assertMentions(result.diagnostics(), "2000000 GB");
    }

    @Test
    void autoTakesTheQuickestMethodWithoutWarnings() {
        RunRecord record = run(request(Fixtures.PLATE + "sweep: {flow.mach: [0.2, 0.7, 1.5, 2.5]}"));
        assertEquals(
                List.of("probe.quick@1.0.0", "probe.slow@1.0.0", "probe.slow@1.0.0", "auto"),
                record.points().stream().map(Point::method).toList());
        assertMentions(record.points().get(0).result().diagnostics(), "probe.slow is slower");
        assertMentions(record.points().get(1).result().diagnostics(), "probe.quick warns");
        assertEquals(
                0,
                record.points().get(1).result().diagnostics().stream()
                        .filter(one -> one.severity() == Diagnostic.Severity.WARNING)
                        .count());
        assertMentions(record.points().get(3).result().diagnostics(), "No installed method accepts");
        assertMentions(faults(request(Fixtures.PLATE + "options: {slowAngel: 3}")), "Did you mean 'slowAngle'?");
    }

    @Test
    void autoPrefersAMethodThatHasTheOptionsAndWarnsIfNoneCanRun() {
        assertMentions(
                only(request(Fixtures.PLATE + "options: {slowAngle: 3}")).diagnostics(),
                "auto chose probe.slow",
                "probe.quick has no use for slowAngle");
        assertMentions(
                only(request(Fixtures.PLATE + "options: {quickAngle: 3}\nflow: {mach: 1.5}"))
                        .diagnostics(),
                "no use for these options of other methods: quickAngle",
                "probe.slow runs without quickAngle");
    }

    @Test
    void aReplacedMethodDropsTheOtherMethodsOptionsButNotTypos() {
        List<String> slow = List.of("probe.slow");
        assertEquals(
                Status.CONVERGED,
                only(plate("options: {quickAngle: 3}").withMethods(slow)).status());
        assertMentions(faults(plate("options: {quackAngle: 3}").withMethods(slow)), "quackAngle");
    }

    @Test
    void pointsFailOneByOne() {
        RunRecord record = run(
                plate(
                        "sweep: [{options.act: throw}, {geometry.p.area: -1}, {options.act: diverge}, {options.act: exhaust}, {flow.alpha: 2, flow.mach: 0.1}]"));
        assertEquals(
                List.of(Status.FAILED, Status.UNSUPPORTED, Status.NOT_CONVERGED, Status.FAILED, Status.CONVERGED),
                record.points().stream().map(point -> point.result().status()).toList());
        assertEquals(Status.FAILED, record.status());
        assertEquals(
                Map.of("flow.alpha", 2.0, "flow.mach", 0.1),
                record.points().get(4).inputs());
        assertMentions(record.points().get(3).result().diagnostics(), "ran out of memory");
    }

    @Test
    void aMisspeltSweepIsOneFault() {
        List<Diagnostic> faults = faults(plate("sweep: {flow.alpah: [1, 2, 3]}"));
        assertEquals(1, faults.size());
        assertMentions(faults, "Did you mean 'alpha'?");
    }

    @Test
    void aGridFactorisesOncePerMachNumberAndKeepsItsOrder() {
        RunRecord record = run(
                plate("sweep: {flow.alpha: [1, 2, 3], flow.mach: [0.1, 0.2]}").withThreads(1));
        assertEquals(List.of(0.1, 0.1, 0.2, 0.2, 0.3, 0.3), values(record, "CL"));
        assertEquals(List.of(1.0, 2.0, 1.0, 2.0, 1.0, 2.0), values(record, "factorisations"));
    }

    @Test
    void aSweptGeometryIsBuiltAnew() {
        RunRecord record = run(plate("sweep: {geometry.p.area: [1, 2]}").withThreads(1));
        assertEquals(List.of(1.0, 2.0), values(record, "area"));
        assertEquals(List.of(1.0, 2.0), values(record, "factorisations"));
    }

    @Test
    void aValueThatIsSetIsNoLongerSwept() {
        Request swept = plate("sweep: {flow.alpha: [1, 2]}");
        assertEquals(List.of(0.7), values(run(swept.withOverrides(List.of("flow.alpha=7"))), "CL"));
        assertEquals(List.of(0.3, 0.4), values(run(swept.withOverrides(List.of("sweep.flow.alpha=[3, 4]"))), "CL"));
        assertEquals(List.of(0.0), values(run(swept.withOverrides(List.of("sweep=null"))), "CL"));
        assertMentions(faults(swept.withOverrides(List.of("flow.alpha"))), "--set: ", "path=value");
    }

    /** The digest of "abc" is the first example of FIPS 180. */
    @Test
    void provenanceHashesEveryFileRead() throws IOException {
        Path scale = Files.writeString(folder.resolve("scale.txt"), "abc").toRealPath();
        Provenance provenance = run(plate("").withOverrides(List.of("geometry.p.scale=scale.txt")))
                .provenance();
        assertEquals(
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                provenance.inputs().get(scale.toString()));
        assertEquals(2, provenance.inputs().size());
        assertMentions(provenance.bundles(), "org.kutta.kernel", "org.kutta.formats", "fixture.parts", "fixture.quick");
    }
}

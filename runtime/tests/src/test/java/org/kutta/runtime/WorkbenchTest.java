package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kutta.runtime.json.Json;

/** Uses the workbench as a person would. Its screenshots are left in {@code target/screenshots}. */
class WorkbenchTest extends Served {
    private static final String TEXT = "//textarea";

    private Browser browser;

    @BeforeEach
    void open() throws IOException {
        browser = new Browser(folder);
        browser.open(address);
        browser.await(".verdict", "Ready: 4 points");
    }

    @AfterEach
    void leave() {
        if (browser != null) {
            browser.close();
        }
    }

    private void choose(String list, String value) {
        browser.click("//select[@name='" + list + "']//option[@value='" + value + "']");
    }

    private void awaitReport(String css, String... parts) {
        browser.await("[aria-selected=true]", "Results");
        Fixtures.await(
                "the report's frame is there",
                () -> browser.script("return frames.length").equals(1.0));
        browser.frame(true);
        browser.await(css, parts);
        browser.frame(false);
    }

    @Test
    void aComparisonLaysEachMethodOverTheMeasurements() throws Exception {
        Files.writeString(folder.resolve("taps.csv"), "y,x/c,Cp\n1.5,0.1,-0.9\n1.5,0.5,-0.3\n2.9,0.5,-0.2\n");
        run(request("""
                geometry: {wing: {type: wing, airfoil: naca0012, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 3, 0], chord: 1}]}}
                flow: {mach: 0.2, alpha: 4}
                method: [panel.lattice, panel.higher-order]
                options: {resolution: coarse, sections: [1.5]}
                measurements: taps.csv
                """).withOut(folder.resolve("compared")));
        browser.open(folder.resolve("compared/report.html").toUri());
        browser.await("body", "at y = 1.5", "at y = 2.9", "No curve was computed here.", "taps.csv");
        Object names = browser.script("""
                return [...document.querySelectorAll("[_echarts_instance_]")]
                  .map((chart) => echarts.getInstanceByDom(chart).getOption().series.map((line) => line.name).join())
                  .filter((lines) => lines.includes("taps.csv"))""");
        assertEquals(List.of("panel.lattice,panel.higher-order,taps.csv", "taps.csv"), names);
    }

    @Test
    void anExampleIsEditedRunAndComparedWithTheNumbersOfTheCommandLine() throws Exception {
        browser.await(".caption", "wing", "fuselage");
        browser.photograph("geometry");
        assertEquals("", browser.script("return location.search"));
        choose("open", "examples:wing.yaml");
        browser.await("textarea", "aspect ratio 6");
        String original = browser.text("textarea");
        browser.type(TEXT, "# mine\nflow: {alpah: 6}");
        browser.await(".messages", "Line 2: Unknown key 'alpah'", "Did you mean 'alpha'?");
        assertEquals("flow: {alpah: 6}", browser.text(".copy .error"));
        browser.photograph("fault");
        choose("open", "examples:wing.yaml");
        browser.await(".verdict", "Ready: 1 point");

        browser.press("Form");
        choose("method", "panel.lattice");
        browser.await(".verdict:not(.stale)", "panel.lattice");
        choose("options.resolution", "coarse");
        browser.type("//input[@name='flow.alpha']", "3\n");
        browser.await("textarea", "alpha: 3}");
        browser.await(".verdict:not(.stale)", "Ready");
        String edited = browser.text("textarea");
        assertEquals(
                original.replace("alpha: 6", "alpha: 3").replace("panel.higher-order", "panel.lattice")
                        + "options: {resolution: coarse}\n",
                edited);
        browser.press("Run");
        awaitReport(".tiles", "CL");
        browser.photograph("form");

        browser.frame(true);
        double shown = Double.parseDouble(
                browser.script("return document.querySelector('.tiles .card').title.split(': ').pop()")
                        .toString());
        browser.frame(false);
        Files.writeString(folder.resolve("edited.yaml"), edited);
        String printed = Programs.output(
                0, "", Programs.in(folder, Fixtures.ROOT.resolve("kutta"), "run", "edited.yaml", "--json"));
        assertEquals(column(result("1"), "values", "CL"), List.of(shown));
        assertEquals(
                (Double) column(printed.substring(printed.indexOf("{\n")), "values", "CL")
                        .get(0),
                shown,
                1e-12); // compiled vector code differs in its last bits

        browser.press("Compare");
        browser.click("//input[@name='panel.lattice']");
        browser.click("//input[@name='panel.higher-order']");
        browser.press("Run the case by each");
        browser.await(".compare th", "2: panel.lattice@", "2: panel.higher-order@", "Difference");
        browser.click("(//div[contains(@class, 'run')]/input)[2]");
        browser.await(".compare th", "1: panel.lattice@");
        browser.photograph("compare");
        assertEquals(List.of(), browser.errors());
    }

    @Test
    void convergenceAndBundlesAreLiveAndAPausedRunGoesOnByAnotherVersion() throws Exception {
        choose("open", "examples:elastic-mount.yaml");
        browser.await(".verdict", "Ready: 3 points");
        browser.press("Run");
        awaitReport("h2", "Sweep");
        browser.press("Progress");
        browser.await(".progress svg text", "Residual", "coupling");
        browser.photograph("progress");

        String title = "<img src=x onerror=alert(1)></script><script>alert(2)</script>=1+1";
        Fixtures.touch(folder.resolve("open"));
        browser.type(
                TEXT,
                Json.line(Json.object(
                        "title",
                        title,
                        "geometry",
                        Map.of("p", Map.of("type", "plate", "area", 4)),
                        "method",
                        "probe.quick",
                        "options",
                        Map.of("act", "wait"),
                        "sweep",
                        Map.of("options.gate", List.of(folder.resolve("open"), folder.resolve("gate"))))));
        browser.await(".verdict:not(.stale)", "probe.quick@1.0.0");
        browser.press("Run");
        browser.await(".progress td", "probe.quick@1.0.0");
        browser.press("Pause");
        browser.await(".progress .badge", "paused");
        Path jar = Fixtures.probe(workspace.resolve("plugins"), "quick", 2);
        Files.writeString(workspace.resolve("plugins/torn.jar"), "PK");
        browser.await(".bundle", "torn.jar", "incomplete or damaged");
        browser.await(".verdict", "probe.quick@2.0.0");
        browser.photograph("paused");
        Fixtures.touch(folder.resolve("gate"));
        browser.press("Resume");
        awaitReport("h1, .status", title, "probe.quick@1.0.0, probe.quick@2.0.0");
        browser.await(".run .title", title);
        assertEquals("", browser.script("return document.querySelector('main img, main script')"));

        browser.press("Bundles");
        browser.photograph("bundles");
        Files.delete(jar);
        browser.await(".toasts", "fixture.quick 2.0.0 is removed");
        browser.await(".verdict", "probe.quick@1.0.0");
        assertEquals(
                List.of(),
                browser.errors().stream()
                        .filter(error -> !error.toString().contains("/api/geometry"))
                        .toList()); // a plate has no shape
    }
}

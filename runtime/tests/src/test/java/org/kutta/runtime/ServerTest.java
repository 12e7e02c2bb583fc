package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.kutta.api.InputException;
import org.kutta.runtime.json.JsonReader;

class ServerTest extends Served {
    private static final String QUICK = Fixtures.PLATE + "method: probe.quick\n";

    /** Sends a request line as it is, since a client would tidy its path and set its own Host. */
    private String raw(String line, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine()
                    .split(" ", 3)[1];
        }
    }

    private String host() {
        return "Host: " + address.getAuthority();
    }

    private String bearer() {
        return "Authorization: Bearer " + token();
    }

    /** Returns a sweep of three points whose second waits at a gate. */
    private String gated(String method) {
        Fixtures.touch(folder.resolve("open"));
        return Fixtures.PLATE
                + "method: %s\noptions: {act: wait}\nsweep: {options.gate: ['%s', '%s', '%3$s']}"
                        .formatted(method, folder.resolve("open"), folder.resolve("gate"));
    }

    private void awaitGate() {
        Fixtures.await("the second point has begun", () -> Files.exists(folder.resolve("gate.reached")));
    }

    @Test
    void everyRouteIsDocumentedAndNeedsTheTokenAndAFriendlySource() throws IOException {
        Set<String> documented = new TreeSet<>();
        ((Map<?, ?>) JsonReader.object(get("openapi.json")).get("paths"))
                .forEach((path, verbs) -> ((Map<?, ?>) verbs)
                        .keySet()
                        .forEach(verb -> documented.add(verb.toString().toUpperCase(Locale.ROOT) + " " + path)));
        assertEquals(new TreeSet<>(server.routes()), documented);
        for (String route : server.routes()) {
            String line = route.replaceAll("\\{\\w+}", "1");
            assertEquals("401", raw(line, host()), line);
            assertEquals("401", raw(line + "?token=" + token(), host(), bearer() + "0"), line);
            assertEquals("403", raw(line, host(), bearer(), "Origin: http://other.example"), line);
            assertEquals("403", raw(line, host(), bearer(), "Origin: null"), line);
            assertEquals("403", raw(line, "Host: other.example:" + address.getPort(), bearer()), line);
        }
        assertEquals("401", raw("GET /%61pi/methods", host()));
        assertEquals("200", raw("GET /api/methods", host(), bearer(), "Origin: http://" + address.getAuthority()));
        assertEquals("200", raw("GET /", host()));
        assertEquals("403", raw("GET /", "Host: 127.0.0.1.other.example"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noPathLeavesTheWorkspace() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.yaml"), QUICK);
        Files.createSymbolicLink(workspace.resolve("link"), folder);
        await(submit(QUICK));
        for (String path : List.of(
                "files/../outside.yaml",
                "files/%2e%2e/outside.yaml",
                "files/..%2foutside.yaml",
                "files/a%5c..%5c..%5coutside.yaml",
                "files/link/outside.yaml",
                "files/runs/1/run.json",
                "examples/..%2flib%2fkutta.jar",
                "runs/1/files/..%2frun.json")) {
            assertEquals("403", raw("GET /api/" + path, host(), bearer()), path);
        }
        for (String path :
                List.of("files/../new", "files/link/new", "files/plugins/new.jar", "bundles/..%2f..%2fnew.jar")) {
            assertEquals("403", raw("PUT /api/" + path, host(), bearer(), "Content-Length: 0"), path);
        }
        assertEquals("404", raw("GET /workbench/../server/openapi.json", host()));
        assertEquals(Set.of("outside.yaml", "workspace"), Fixtures.names(folder));
        for (String path : List.of(
                "../outside.yaml",
                outside.toString(),
                "link/outside.yaml",
                "../absent.yaml",
                "absent/../../outside.yaml",
                "link/../" + folder.getFileName() + "/outside.yaml")) {
            expect(403, "POST", "runs", Map.of("file", path));
            for (String change : List.of(
                    "geometry.p.scale=" + path, "geometry.w={type: wing, airfoil: '" + path + "', sections: []}")) {
                assertMentions(
                        await(submit(Map.of("case", QUICK, "set", change))), "unsupported", "outside the workspace");
            }
        }
        expect(201, "PUT", "files/data/three", "123");
        assertEquals(
                List.of(12.0),
                column(result(submit(Map.of("case", QUICK, "set", "geometry.p.scale=data/three"))), "values", "area"));
        assertEquals("[{\"path\": \"data/three\",\"bytes\": 3}]\n", get("files"));
    }

    @Test
    void faultyRequestsAreRefusedInWords() throws IOException {
        assertMentions(expect(400, "POST", "runs", Map.of("cse", QUICK)), "Did you mean 'case'?");
        assertMentions(expect(400, "POST", "runs", Map.of("case", QUICK, "set", 4)), "wrong type");
        assertMentions(expect(400, "POST", "runs", "flow: {alpha: [}"), "case.yaml:1");
        assertMentions(expect(404, "GET", "methods/probe.quik", ""), "Did you mean 'probe.quick'?");
        expect(404, "GET", "runs/7", "");
        expect(405, "PUT", "runs", "");
        assertEquals("413", raw("POST /api/runs", host(), bearer(), "Content-Length: 20000000"));
        String id = submit(QUICK + "flow: {alpah: 4}");
        assertMentions(await(id), "status=unsupported", "Did you mean 'alpha'?");
        expect(409, "GET", "runs/" + id + "/result", "");
        assertMentions(expect(200, "POST", "check", QUICK + "flow: {alpah: 4}"), "\"valid\": false", "\"line\": 4");
    }

    @Test
    void aDamagedBodyIsCheckedOrRefused() throws Exception {
        byte[] sample = Files.readAllBytes(FuzzTest.SAMPLES.resolve("request.json"));
        assertMentions(expect(200, "POST", "check", sample), "\"valid\": true");
        try (Fuzzer fuzzer = new Fuzzer(Long.MAX_VALUE)) {
            fuzzer.run("body.json", sample, 60 * Fuzzer.SCALE, input -> {
                HttpResponse<String> answer = send("POST", "check", input);
                assertTrue(answer.statusCode() < 500 && !answer.body().contains("internal fault"), answer::body);
                return JsonReader.object(answer.body());
            });
        }
    }

    @Test
    void aRunThatAnEarlierReleasePausedGoesOn() throws IOException {
        server.close();
        Path run = Files.createDirectory(workspace.resolve("runs/2"));
        for (String name : List.of("request.json", "run.json")) {
            Files.copy(StoredTest.STORED.resolve("server-run-1").resolve(name), run.resolve(name));
        }
        serve();
        assertMentions(await("2"), "state=paused", "title=Stored");
        expect(202, "POST", "runs/2/resume", "");
        assertEquals(List.of(18.0, 36.0), column(result("2"), "values", "y"));
    }

    @Test
    void aCaseMayComeInAnyOfItsFormsAndItsCheckMayBeCutShort() {
        Map<String, Object> plate =
                Map.of("geometry", Map.of("p", Map.of("type", "plate", "area", 4)), "method", "probe.quick");
        expect(201, "PUT", "files/plate.yaml", QUICK);
        for (Object body : List.of(plate, Map.of("case", plate), Map.of("file", "plate.yaml"))) {
            assertEquals(List.of(4.0), column(result(submit(body)), "values", "area"));
        }
        Object numbered = Map.of(
                "title",
                747,
                "steps",
                Map.of("a", Map.of("method", "probe.quick", "flow", Map.of("alpha", Double.NaN))),
                "flow",
                Map.of("alpha", 5),
                "geometry",
                plate.get("geometry"));
        String id = submit(Map.of("case", numbered)); // NaN goes as null, which removes the key for the step
        assertEquals(List.of(0.0), column(result(id), "values", "a.CL"));
        assertEquals("747", await(id).get("title"));
        String sweep = QUICK + "sweep: {flow.alpha: [1, 2, 3]}";
        assertMentions(expect(200, "POST", "check", sweep), "\"valid\": true", "\"points\": 3");
        assertMentions(expect(200, "POST", "check?seconds=0", sweep), "\"valid\": false", "\"points\": 1");
    }

    @Test
    void theQueueIsBoundedAndRunsCanBeCancelled() throws IOException {
        server.close();
        serve(1, 1);
        String running = submit(gated("probe.quick"));
        awaitGate();
        String waiting = submit(QUICK);
        assertMentions(expect(429, "POST", "runs", QUICK), "queue is full");
        expect(409, "DELETE", "runs/" + running, "");
        for (String id : List.of(waiting, running)) {
            expect(202, "POST", "runs/" + id + "/cancel", "");
            assertEquals("cancelled", await(id).get("status"));
        }
        assertEquals(List.of("converged", "cancelled", "cancelled"), column(result(running), "status"));
        expect(200, "DELETE", "runs/" + running, "");
        assertFalse(Files.exists(workspace.resolve("runs/" + running)));
    }

    @Test
    void aPausedStudyGoesOnByANewVersionAfterARestart() throws IOException {
        String id = submit(gated("probe.quick"));
        awaitGate();
        expect(202, "POST", "runs/" + id + "/pause", "");
        assertMentions(await(id), "state=paused", "done=1");
        server.close();
        serve();
        assertMentions(
                expect(201, "PUT", "bundles/two.jar", Fixtures.probe(folder, "quick", 2)), "\"active\"", "probe.quick");
        assertMentions(expect(422, "PUT", "bundles/two.jar", "PK"), "damaged");
        assertMentions(
                expect(400, "POST", "runs/" + id + "/resume", Map.of("method", "probe.quick@3")), "not installed");
        Fixtures.touch(folder.resolve("gate"));
        expect(202, "POST", "runs/" + id + "/resume", Map.of("method", "probe.quick@2"));

        assertEquals(
                List.of("probe.quick@1.0.0", "probe.quick@2.0.0", "probe.quick@2.0.0"), column(result(id), "method"));
        assertMentions(get("runs/" + id + "/files"), "report.html", "span-load-1.csv", "span-load-3.csv");
        expect(200, "DELETE", "bundles/probe.quick@2.0.0", "");
        assertEquals(Set.of(), Fixtures.names(workspace.resolve("plugins")));
        assertMentions(expect(400, "DELETE", "bundles/org.kutta.kernel", ""), "part of the framework");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void runsSurviveAKilledServer() throws Exception {
        server.close();
        Process process = Programs.in(
                        folder,
                        Fixtures.ROOT.resolve("kutta"),
                        "serve",
                        "--port=0",
                        "--workers=1",
                        "--threads=1",
                        "--no-cache",
                        "--workspace",
                        workspace,
                        "--plugins",
                        Fixtures.PLUGINS)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> ids;
        try {
            address = URI.create(process.inputReader().readLine());
            assertMentions(assertThrows(InputException.class, this::serve), "Another server");
            ids = List.of(
                    submit(QUICK + "flow: {alpha: 1}"),
                    submit(gated("probe.quick")),
                    submit(QUICK + "flow: {alpha: 3}"));
            awaitGate();
        } finally {
            process.destroyForcibly().waitFor();
        }
        Fixtures.touch(folder.resolve("gate"));
        serve();
        assertEquals(List.of(0.1), column(result(ids.get(0)), "values", "CL"));
        assertEquals(List.of("converged", "converged", "converged"), column(result(ids.get(1)), "status"));
        assertMentions(column(result(ids.get(1)), "diagnostics").get(0), "Solved before the run was resumed");
        assertEquals("converged", await(ids.get(2)).get("status"));
        assertEquals("4", submit(QUICK));
    }

    @Test
    void theStreamCarriesResidualsAndPointsAndThenEnds() {
        String events = get("runs/" + submit(get("examples/elastic-mount.yaml")) + "/events");
        assertMentions(
                events, "event: progress", "event: residual", "\"point\": \"flow.speed=20\"", "\"iteration\": 2");
        assertEquals(3, events.lines().filter("event: point"::equals).count());
        assertMentions(events.substring(events.lastIndexOf("event:")), "\"finished\"", "\"converged\"");
        assertMentions(get("runs/" + submit(get("examples/cantilever.yaml")) + "/events"), "event: objective");
    }

    @Test
    void aFormulaStaysTextInATable() {
        String id = submit(QUICK + "title: '=1+1'\nsweep: {options.gate: ['@SUM(A1)', '+A1*2']}");
        assertEquals("=1+1", await(id).get("title"));
        assertMentions(get("runs/" + id + "/files/results.csv"), "\n'@SUM(A1),", "\n'+A1*2,");
        HttpResponse<String> report = send("GET", "runs/" + id + "/files/report.html", "");
        assertEquals(
                "application/octet-stream",
                report.headers().firstValue("Content-Type").orElseThrow());
    }

    @Test
    void fiftyClientsSubmitAThousandRunsAndNoneIsLost() throws Exception {
        Map<String, Integer> sent = new ConcurrentHashMap<>();
        List<Callable<Object>> clients = IntStream.range(0, 50)
                .<Callable<Object>>mapToObj(client -> () -> {
                    Map<String, Integer> own = new HashMap<>();
                    for (int area = 20 * client + 1; area <= 20 * client + 20; area++) {
                        own.put(submit(Map.of("case", QUICK, "set", "geometry.p.area=" + area, "files", false)), area);
                    }
                    own.forEach((id, area) ->
                            assertEquals(List.of(area.doubleValue()), column(result(id), "values", "area")));
                    sent.putAll(own);
                    return own;
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(clients.size());
        try {
            for (Future<Object> client : threads.invokeAll(clients)) {
                client.get();
            }
        } finally {
            threads.shutdownNow();
        }
        assertEquals(1000, sent.size());
        server.close();
        serve();
        List<?> runs = (List<?>) JsonReader.read(get("runs?limit=2000"));
        assertEquals(
                1000,
                runs.stream()
                        .filter(run -> "converged".equals(((Map<?, ?>) run).get("status")))
                        .count());
    }
}

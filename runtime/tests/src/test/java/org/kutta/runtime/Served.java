package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.kutta.runtime.json.Json;
import org.kutta.runtime.json.JsonReader;
import org.kutta.server.Server;

/** Gives each test a server on a loopback port of its own, and a client of it. */
abstract class Served extends InFramework {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    Server server;
    Path workspace;
    URI address;

    @BeforeEach
    void serve() throws IOException {
        serve(2, 2000);
    }

    void serve(int workers, int queue) throws IOException {
        workspace = folder.resolve("workspace");
        server = new Server(
                container,
                new Installation(Fixtures.HOME),
                new Server.Setup(0, workspace, List.of(), Optional.empty(), 1, workers, queue),
                line -> {});
        address = server.address();
    }

    @AfterEach
    void close() throws IOException {
        server.close();
    }

    String token() {
        return address.getQuery().substring("token=".length());
    }

    /** Sends a map or bytes as JSON, a path's file, or a text. */
    HttpResponse<String> send(String verb, String path, Object body) {
        try {
            HttpRequest.BodyPublisher content = body instanceof Path file
                    ? HttpRequest.BodyPublishers.ofFile(file)
                    : body instanceof byte[] bytes
                            ? HttpRequest.BodyPublishers.ofByteArray(bytes)
                            : HttpRequest.BodyPublishers.ofString(
                                    body instanceof Map ? Json.line(body) : body.toString());
            return HTTP.send(
                    HttpRequest.newBuilder(URI.create("http://" + address.getAuthority() + "/api/" + path))
                            .method(verb, content)
                            .timeout(Duration.ofMinutes(2))
                            .header("Authorization", "Bearer " + token())
                            .header(
                                    "Content-Type",
                                    body instanceof Map || body instanceof byte[]
                                            ? "application/json"
                                            : "application/yaml")
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    String expect(int code, String verb, String path, Object body) {
        HttpResponse<String> response = send(verb, path, body);
        assertEquals(code, response.statusCode(), response::body);
        return response.body();
    }

    String get(String path) {
        return expect(200, "GET", path, "");
    }

    String submit(Object body) {
        return (String) JsonReader.object(expect(202, "POST", "runs", body)).get("id");
    }

    Map<String, Object> await(String id) {
        return JsonReader.object(get("runs/" + id + "?wait=60"));
    }

    String result(String id) {
        await(id);
        return get("runs/" + id + "/result");
    }

    /** Returns what each point of a result holds at a path. */
    static List<Object> column(String result, String... path) {
        List<Object> column = new ArrayList<>();
        for (Object node : (List<?>) JsonReader.object(result).get("points")) {
            for (String key : path) {
                node = ((Map<?, ?>) node).get(key);
            }
            column.add(node);
        }
        return column;
    }
}

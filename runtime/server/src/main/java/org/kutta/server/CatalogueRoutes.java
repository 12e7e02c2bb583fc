package org.kutta.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.kutta.api.InputException;
import org.kutta.api.engine.Engine;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Vocabulary;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.runtime.Installation;
import org.kutta.runtime.json.CaseSchema;
import org.kutta.runtime.json.Documents;
import org.kutta.runtime.json.Json;
import org.kutta.runtime.plugins.BundleStatus;
import org.kutta.runtime.plugins.Plugins;

/** The routes that tell, and change, what is installed. */
final class CatalogueRoutes {
    private final Engine engine;
    private final Installation installation;
    private final Plugins plugins;
    private final Workspace workspace;

    CatalogueRoutes(Engine engine, Installation installation, Plugins plugins, Workspace workspace) {
        this.engine = engine;
        this.installation = installation;
        this.plugins = plugins;
        this.workspace = workspace;
    }

    void addTo(Router router) {
        router.add("GET", "/api/openapi.json", (exchange, words) -> {
            try (InputStream in = Objects.requireNonNull(Server.class.getResourceAsStream("openapi.json"))) {
                exchange.send(200, Exchange.JSON, in.readAllBytes());
            }
        });
        router.add(
                "GET",
                "/api/methods",
                (exchange, words) -> answer(
                        exchange,
                        session -> session.methods().stream()
                                .map(Documents::method)
                                .toList()));
        router.add(
                "GET",
                "/api/methods/{id}",
                (exchange, words) -> answer(exchange, session -> Documents.method(session.method(words.get(0)))));
        router.add(
                "GET",
                "/api/vocabulary",
                (exchange, words) -> answer(exchange, session -> vocabulary(session.vocabulary())));
        router.add("GET", "/api/schema", (exchange, words) -> answer(exchange, CaseSchema::of));
        router.add(
                "GET",
                "/api/examples",
                (exchange, words) -> answer(
                        exchange,
                        session -> installation.exampleCases().stream()
                                .map(file -> example(file, session))
                                .toList()));
        router.add(
                "GET",
                "/api/examples/{name}",
                (exchange, words) -> exchange.send(Workspace.inside(installation.examples(), words)));
        router.add(
                "GET",
                "/api/bundles",
                (exchange, words) -> exchange.json(
                        200, plugins.list().stream().map(Documents::bundle).toList()));
        router.add("PUT", "/api/bundles/{name}", this::install);
        router.add(
                "DELETE",
                "/api/bundles/{name}",
                (exchange, words) -> exchange.json(200, Documents.bundle(remove(words.get(0)))));
    }

    /** Answers from the bundles that are installed now. The only input is a name, so a fault means that there is no such thing. */
    private void answer(Exchange exchange, Function<Session, Object> work) throws IOException {
        try (Session session = engine.open()) {
            exchange.json(200, work.apply(session));
        } catch (InputException e) {
            throw new Refusal(404, e.diagnostics());
        }
    }

    private static Object vocabulary(Vocabulary vocabulary) {
        Map<String, Object> variants = new LinkedHashMap<>();
        vocabulary.variants().forEach((service, ids) -> variants.put(service.getName(), ids));
        return Json.object(
                "components",
                types(vocabulary.components()),
                "boundaries",
                types(vocabulary.boundaries()),
                "flow",
                options(vocabulary.flow()),
                "reference",
                options(vocabulary.reference()),
                "variants",
                variants);
    }

    private static Object types(Map<String, Vocabulary.Type> types) {
        Map<String, Object> json = new LinkedHashMap<>();
        types.forEach((id, type) -> json.put(id, options(type.options())));
        return json;
    }

    private static Object options(List<Option> options) {
        return options.stream().map(Documents::option).toList();
    }

    private static Object example(Path file, Session session) {
        String name = String.valueOf(file.getFileName());
        try {
            return Json.object(
                    "name",
                    name,
                    "title",
                    session.read(Request.of(file)).entries().get("title") instanceof Node.Scalar title
                            ? title.text()
                            : name);
        } catch (InputException unreadable) {
            return Json.object("name", name, "title", name);
        }
    }

    /** A jar that is refused does not stay, and the file that it would have replaced comes back. */
    private void install(Exchange exchange, List<String> words) throws IOException {
        Path jar = Workspace.inside(workspace.plugins(), words);
        if (!jar.toString().endsWith(".jar")) {
            throw new Refusal(400, "The name must end in .jar.", "Use the jar's file name.");
        }
        Path upload = jar.resolveSibling("." + UUID.randomUUID());
        try {
            Workspace.write(upload, out -> exchange.body(out, FileRoutes.MOST_MEGABYTES));
            BundleStatus status = plugins.replace(jar, upload);
            if (status.problem().isPresent()) {
                throw new Refusal(422, List.of(status.problem().get()));
            }
            exchange.json(201, Documents.bundle(status));
        } finally {
            Files.deleteIfExists(upload);
        }
    }

    /** A jar of the workspace is deleted, so that it stays away after a restart. Any other is left where it is. */
    private BundleStatus remove(String words) throws IOException {
        BundleStatus status = plugins.list().stream()
                .filter(one -> one.state() == BundleStatus.State.REFUSED && one.isCalled(words) && isOwn(one))
                .findFirst()
                .orElseGet(() -> plugins.remove(words));
        if (isOwn(status)) {
            Files.deleteIfExists(status.file().orElseThrow());
            plugins.scan(true);
        }
        return status;
    }

    private boolean isOwn(BundleStatus status) {
        return status.file()
                .filter(file -> file.startsWith(workspace.plugins()))
                .isPresent();
    }
}

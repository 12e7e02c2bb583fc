package org.kutta.runtime.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.engine.Shape;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.runtime.json.Json;

/** {@code kutta geometry}. */
final class GeometryCommand {
    private GeometryCommand() {}

    static int run(Arguments arguments, Session session, Terminal terminal) throws IOException {
        Request request = arguments.request();
        Path out = arguments.out().orElse(null);
        if (out != null && Files.exists(out) && Files.exists(request.file()) && Files.isSameFile(out, request.file())) {
            throw Arguments.fault("--out names the file that is being read.", "Give the converted file another name.");
        }
        Shape shape = session.shape(request);
        terminal.report(shape.diagnostics());
        Map<String, Object> summary;
        if (shape instanceof Shape.Section section) {
            summary = ShapeSummary.of(section.airfoil());
            save(session, section.airfoil(), Airfoil.class, out);
        } else {
            Shape.Surface surface = (Shape.Surface) shape;
            summary = ShapeSummary.of(surface);
            save(session, surface.model(), SurfaceModel.class, out);
        }
        if (arguments.has(Flag.JSON)) {
            Map<String, Object> json = Json.object("format", 1);
            json.putAll(summary);
            json.put("diagnostics", Json.diagnostics(shape.diagnostics()));
            terminal.out().print(Json.text(json));
        } else {
            terminal.out().print(text(summary));
        }
        if (out != null) {
            terminal.say("Wrote " + out);
        }
        return Exit.DONE;
    }

    private static <T> void save(Session session, T value, Class<T> type, @Nullable Path out) {
        if (out != null) {
            Unwritten.save(session, value, type, out);
        }
    }

    /** Gives each fact a line, and each list of objects a table. */
    private static String text(Map<String, Object> summary) {
        TextTable facts = new TextTable("");
        TextTable items = new TextTable("");
        summary.forEach((key, value) -> {
            if (value instanceof Map<?, ?> group) {
                group.forEach((name, member) -> facts.row(key + "." + name, word(member)));
            } else if (value instanceof List<?> list && !list.isEmpty()) {
                items.row();
                items.add(List.copyOf(((Map<?, ?>) list.get(0)).keySet()));
                list.forEach(item -> items.add(List.copyOf(((Map<?, ?>) item).values())));
            } else {
                facts.row(key, word(value));
            }
        });
        return facts.toString() + items;
    }

    private static String word(Object value) {
        return value instanceof Double number ? TextTable.number(number) : value.toString();
    }
}

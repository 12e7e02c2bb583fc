package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Services;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Option;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.airfoil.NacaFamily;
import org.kutta.geometry.mean.MeanSurfaceProvider;
import org.kutta.geometry.part.BodyType;
import org.kutta.geometry.part.NacelleType;
import org.kutta.geometry.part.WingType;
import org.kutta.geometry.surface.SurfaceModelProvider;

/** Builds a geometry through the component types, as a case would, and keeps what they report. */
public final class Vehicle {
    public final List<Diagnostic> reports = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final ReadContext context;

    public Vehicle(Object... readers) {
        Object[] services = Stream.concat(Stream.of(new NacaFamily()), Arrays.stream(readers))
                .toArray();
        context = ReadContext.detached(Path.of("."), Services.of(services), reports::add);
    }

    /** Returns keys and values in turn as a map. */
    public static Map<String, Object> keys(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], pairs[i + 1]);
        }
        return map;
    }

    public static Map<String, Object> section(double x, double y, double z, double chord) {
        return section(x, y, z, chord, 0);
    }

    public static Map<String, Object> section(double x, double y, double z, double chord, double twistDegrees) {
        return keys("leadingEdge", new Vec3(x, y, z), "chord", chord, "twist", Math.toRadians(twistDegrees));
    }

    /** Returns x and radius in turn as a table. */
    public static List<List<Double>> profile(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> List.of(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }

    public Vehicle wing(String name, String airfoil, List<Map<String, Object>> sections, Object... more) {
        Map<String, Object> given = keys(more);
        given.putAll(keys("airfoil", airfoil, "sections", sections));
        return add(new WingType(), name, given);
    }

    public Vehicle body(String name, Object... pairs) {
        return add(new BodyType(), name, keys(pairs));
    }

    public Vehicle nacelle(String name, Object... pairs) {
        return add(new NacelleType(), name, keys(pairs));
    }

    public Vehicle add(PartType type, String name, Map<String, Object> given) {
        parts.add(type.build(name, settings(type.options(), given), context));
        return this;
    }

    private static Settings settings(List<Option> options, Map<?, ?> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option option : options) {
            Object value = given.get(option.name());
            if (value != null) {
                values.put(
                        option.name(),
                        switch (option.kind()) {
                            case GROUP -> settings(option.children(), (Map<?, ?>) value);
                            case GROUPS ->
                                ((List<?>) value)
                                        .stream()
                                                .map(item -> settings(option.children(), (Map<?, ?>) item))
                                                .toList();
                            default -> value;
                        });
            }
        }
        assertEquals(given.keySet(), values.keySet(), "declared keys");
        return Settings.of(options, values);
    }

    public Part part(int index) {
        return parts.get(index);
    }

    public SurfaceModel panels(double refinement) {
        return panels(refinement, Vec3.X);
    }

    public SurfaceModel panels(double refinement, Vec3 wakeDirection) {
        return new SurfaceModelProvider()
                .view(new Geometry(parts), new SurfaceModel.Request(refinement, wakeDirection), reports::add);
    }

    public MeanSurface.View meanSurfaces() {
        return new MeanSurfaceProvider().view(new Geometry(parts), new MeanSurface.Request(), reports::add);
    }

    public boolean reported(Diagnostic.Severity severity, String words) {
        return reports.stream()
                .anyMatch(r -> r.severity() == severity && r.message().contains(words));
    }
}

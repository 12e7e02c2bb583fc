package org.kutta.geometry.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Polar;

/** Reads the polars that a {@code polars} key names: one file, or those of a folder. */
final class PolarFiles {
    private static final int MOST_FILES = 500;
    private static final String POLAR_ENDINGS = "(?i).*\\.(txt|dat|csv|tsv|pol|polar|plr|out|\\d+)(\\.gz)?|[^.]*";

    private final ReadContext context;
    private final Map<Path, List<Polar>> known = new HashMap<>();

    PolarFiles(ReadContext context) {
        this.context = context;
    }

    List<Polar> read(Settings settings) {
        return known.computeIfAbsent(context.resolve(settings.text("polars")), path -> read(path, settings));
    }

    private List<Polar> read(Path path, Settings settings) {
        if (!Files.exists(path)) {
            throw new InputException(
                    settings.fault("polars", "There is no file or folder " + path + ".", "Check the path."));
        }
        boolean folder = Files.isDirectory(path);
        Map<List<Double>, Polar> polars = new LinkedHashMap<>();
        for (Path file : folder ? list(path, settings) : List.of(path)) {
            boolean likely = !folder || String.valueOf(file.getFileName()).matches(POLAR_ENDINGS);
            List<Polar> found = likely ? context.read(file, Polar.Set.class).polars() : List.of();
            Origin origin = new Origin(file.toString(), 0);
            if (found.isEmpty() && folder) {
                context.report(Diagnostic.note("The file holds no polar, and was passed over.")
                        .at(origin));
            }
            for (Polar polar : found) {
                Polar twin = polars.put(List.of(polar.reynolds(), polar.mach()), polar);
                if (twin != null) {
                    throw new InputException(Diagnostic.error(
                                    "The polar has the same Reynolds and Mach numbers as '" + twin.name() + "'.",
                                    "Keep one airfoil to a folder, and give each polar a line such as Re = 200000.")
                            .at(origin));
                }
            }
        }
        if (polars.isEmpty()) {
            throw new InputException(settings.fault(
                    "polars", path + " holds no polar.", "Give tables of alpha, cl and cd, as XFOIL writes them."));
        }
        for (Polar polar : polars.values()) {
            if (polar.reynolds() == 0 && polars.values().stream().anyMatch(other -> other.reynolds() > 0)) {
                throw new InputException(settings.fault(
                        "polars",
                        "The polar '" + polar.name() + "' has no Reynolds number, but others do.",
                        "Add a line such as Re = 200000 above its table."));
            }
        }
        return List.copyOf(polars.values());
    }

    private static List<Path> list(Path folder, Settings settings) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .limit(MOST_FILES + 1)
                    .sorted()
                    .toList();
            if (files.size() > MOST_FILES) {
                throw new InputException(settings.fault(
                        "polars",
                        folder + " holds more than 500 files.",
                        "Keep one airfoil's polars in a folder of their own."));
            }
            return files;
        } catch (IOException e) {
            throw new InputException(settings.fault("polars", folder + " cannot be listed.", "Check its permissions."));
        }
    }
}

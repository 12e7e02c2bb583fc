package org.kutta.kernel.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Mirror;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.Inspection;

/** Finds the files that must travel with a point. The driver chooses them; a worker can ask for no others. */
final class CaseFiles {
    private static final int DEEPEST = 3;
    private static final int MOST_IN_FOLDER = 20_000;

    /** A message is one array of bytes. */
    private static final long MOST_MEGABYTES = 1024;

    private final Sources sources;
    private final Path caseFile;
    private final Map<Path, List<Path>> folders = new ConcurrentHashMap<>();

    CaseFiles(Sources sources, Path caseFile) {
        this.sources = sources;
        this.caseFile = Sources.absolute(caseFile);
    }

    /** Returns the files of a point that has been inspected, by their names in a mirror. */
    Map<String, Path> of(Node.Mapping tree, Inspection inspection) {
        Map<String, Path> files = new TreeMap<>();
        for (Path real : used(tree, inspection)) {
            for (String name : sources.names(real)) {
                if (Files.isDirectory(real)) {
                    folders.computeIfAbsent(real, CaseFiles::inside)
                            .forEach(file -> files.put(
                                    name
                                            + Mirror.name(file)
                                                    .substring(Mirror.name(real).length()),
                                    file));
                } else {
                    files.put(name, real);
                }
            }
        }
        long bytes = files.values().stream()
                .mapToLong(file -> sources.bytes(file).length)
                .sum();
        if (bytes > MOST_MEGABYTES << 20) {
            throw new InputException(Diagnostic.error(
                    "The point's files are larger than the " + MOST_MEGABYTES + " MB that can be sent to a worker.",
                    "Name only the files that it needs, or run it without a cluster."));
        }
        return files;
    }

    /** Where the method is yet to be chosen, or a step waits for another's values, it takes all that the run has met. */
    private Set<Path> used(Node.Mapping tree, Inspection inspection) {
        boolean auto = !Analysis.hasSteps(tree)
                && Trees.child(tree, "method")
                        .filter(method -> Trees.text(method).equalsIgnoreCase(CaseFile.AUTO))
                        .isPresent();
        Set<Path> used = new HashSet<>();
        for (Plan plan : inspection.plans()) {
            Plan.Job job = plan.job();
            if (job == null || auto) {
                used.addAll(sources.files());
                used.remove(caseFile);
                used.addAll(sources.named());
                break;
            }
            used.addAll(job.trace().read());
            used.addAll(job.trace().named());
        }
        return used;
    }

    private static List<Path> inside(Path folder) {
        try (Stream<Path> walk = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files =
                    walk.filter(Files::isRegularFile).limit(MOST_IN_FOLDER + 1).toList();
            if (files.size() > MOST_IN_FOLDER) {
                throw new IOException("it has more than " + MOST_IN_FOLDER + " files");
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(Diagnostic.error(
                    "The folder '" + folder + "' cannot be sent to a worker (" + e.getMessage() + ").",
                    "Name a folder that holds only what the case needs."));
        }
    }
}

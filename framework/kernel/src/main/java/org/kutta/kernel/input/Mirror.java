package org.kutta.kernel.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A folder that stands for the root of another machine's files. Those have names such as {@code home/ann/wing.stl}, which come
 * from that machine and are not trusted: none leads out of the folder.
 */
public final class Mirror {
    private final Path root;

    /** Takes a folder that holds no links. */
    public Mirror(Path root) {
        this.root = Sources.absolute(root);
    }

    /** Returns the name by which a mirror elsewhere knows a path of this machine. It follows no links, as the mirror has none. */
    public static String name(Path file) {
        List<String> parts = new ArrayList<>();
        file.toAbsolutePath().normalize().forEach(part -> parts.add(part.toString()));
        return String.join("/", parts);
    }

    Path root() {
        return root;
    }

    /**
     * Returns the place of a name.
     *
     * @throws IllegalArgumentException unless each of its parts is a plain name, one step down
     */
    public Path place(String name) {
        Path place = root;
        for (String part : name.isEmpty() ? new String[0] : name.split("/", -1)) {
            Path below = place.resolve(part);
            if (part.equals(".") || part.equals("..") || !place.equals(below.getParent())) {
                throw new IllegalArgumentException("'" + Trees.excerpt(name) + "' is no plain path");
            }
            place = below;
        }
        return place;
    }

    /** Returns the place of a path as the other machine's case has it, from a folder in the mirror. */
    Path resolve(Path folder, String written) {
        Path path = Path.of(written);
        if (path.startsWith(root)) {
            return path; // a reader here has resolved it already
        }
        return place(name(Objects.requireNonNull(root.getRoot())
                .resolve(root.relativize(folder))
                .resolve(path)));
    }

    /** Rewrites the places in a text as the other machine's paths. */
    public String unmap(String text) {
        return text.replace(root.toString(), "");
    }
}

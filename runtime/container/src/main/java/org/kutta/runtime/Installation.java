package org.kutta.runtime;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The folders of an installed Kutta. */
public record Installation(Path home) {
    /** Returns the jars that every command starts. */
    public List<Path> bundles() {
        return Container.jarsIn(home.resolve("bundles"));
    }

    /** Returns the jars that only the console starts. */
    public Path shell() {
        return home.resolve("shell");
    }

    /** Returns the jars that only the commands which use a cluster start. */
    public Path cluster() {
        return home.resolve("cluster");
    }

    /** Returns the folder for users' own bundles, which need not exist. */
    public Path plugins() {
        return home.resolve("plugins");
    }

    public Path examples() {
        return home.resolve("examples");
    }

    /** Returns the Maven repository of the contracts and the test kit. */
    public Path repository() {
        return home.resolve("repository");
    }

    /** Returns the example cases, by name. */
    public List<Path> exampleCases() {
        String[] names = examples().toFile().list();
        return Arrays.stream(names == null ? new String[0] : names)
                .filter(name -> name.endsWith(".yaml"))
                .sorted()
                .map(examples()::resolve)
                .toList();
    }
}

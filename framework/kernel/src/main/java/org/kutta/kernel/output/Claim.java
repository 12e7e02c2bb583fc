package org.kutta.kernel.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Marks a folder as in use, by a file lock that the system lifts however the process ends. */
final class Claim {
    private static final String FILE = ".claim";

    /** Closing any channel to a file drops the process's locks on it, so its own claims are never probed. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path name;
    private @Nullable FileChannel channel;

    private Claim(Path folder) {
        name = Objects.requireNonNull(folder.getFileName());
    }

    /** Claims a new folder with a unique name. Where locks do not work, the claim never lapses. */
    static Claim on(Path folder) {
        Claim claim = new Claim(folder);
        OWN.add(claim.name);
        try {
            Path unlocked = folder.resolve(FILE + "-new");
            claim.channel = FileChannel.open(unlocked, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            if (claim.channel.tryLock() != null) {
                Files.move(unlocked, folder.resolve(FILE)); // so that no one finds it before it is locked
            }
        } catch (IOException noLocks) {
            // The folder will be judged by its age.
        }
        return claim;
    }

    /** Tells whether a folder was claimed by a process that has ended. */
    static boolean hasLapsed(Path folder) {
        if (OWN.contains(folder.getFileName())) {
            return false;
        }
        try (FileChannel probe = FileChannel.open(folder.resolve(FILE), StandardOpenOption.WRITE)) {
            return probe.tryLock() != null;
        } catch (IOException unknown) {
            return false;
        }
    }

    void release() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The lock then ends with the process.
        }
        OWN.remove(name);
    }
}

package org.kutta.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.kutta.kernel.registry.Digest;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

/** Hashes the code that a bundle really runs. */
final class BundleContent {
    private static final String BY_REFERENCE = "reference:file:";
    private static final Map<BundleRevision, String> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private BundleContent() {}

    static String of(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        String content = KNOWN.get(revision);
        if (content == null) {
            try {
                content = ofJar(bundle);
                content = content == null ? ofEntries(bundle) : content;
            } catch (IOException | IllegalStateException unreadable) {
                return UUID.randomUUID().toString(); // unknown code matches nothing
            }
            KNOWN.put(revision, content);
        }
        return content;
    }

    /** Reads the jar, which is quick, unless it has changed or gone since the framework opened it. */
    private static @Nullable String ofJar(Bundle bundle) {
        String location = bundle.getLocation();
        if (!location.startsWith(BY_REFERENCE)) {
            return null;
        }
        try {
            Path jar = Path.of(location.substring(BY_REFERENCE.length()).replace("%25", "%"));
            byte[] bytes = Files.readAllBytes(jar);
            // Unlike the time of modification, that of a change of status cannot be set back.
            boolean unix = jar.getFileSystem().supportedFileAttributeViews().contains("unix");
            FileTime changed = (FileTime) Files.getAttribute(jar, unix ? "unix:ctime" : "lastModifiedTime");
            return changed.toMillis() < bundle.getLastModified() ? Digest.of(bytes) : null;
        } catch (IOException | IllegalArgumentException gone) {
            return null;
        }
    }

    private static String ofEntries(Bundle bundle) throws IOException {
        Enumeration<URL> entries = bundle.findEntries("/", "*", true);
        if (entries == null) {
            throw new IOException("The bundle has no entries");
        }
        List<String> files = new ArrayList<>();
        for (URL entry : Collections.list(entries)) {
            if (!entry.getPath().endsWith("/")) {
                try (InputStream in = entry.openStream()) {
                    files.add(entry.getPath() + " " + Digest.of(in.readAllBytes()));
                }
            }
        }
        return new Digest().addAll(files).finish();
    }
}

package org.kutta.kernel.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The list, kept in an output folder, of the files that runs have put there. Only a listed file whose checksum still
 * fits is ever removed. While it is open, it locks the folder against other processes.
 */
final class Ledger implements AutoCloseable {
    private static final String NAME = ".kutta-files";
    private static final String HEADER = "kutta-files 1";

    private final Path folder;
    private final FileChannel channel;

    /** Lines of a checksum, a space and a name. A name has two while it is being replaced. */
    private final Set<String> lines = new LinkedHashSet<>();

    Ledger(Path folder) throws IOException {
        this.folder = folder;
        channel = FileChannel.open(
                folder.resolve(NAME),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        try {
            channel.lock();
        } catch (IOException unsupported) {
            // Some network file systems have no locks; a lone run needs none.
        }
        List<String> saved = new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (!saved.isEmpty() && saved.get(0).equals(HEADER)) {
            lines.addAll(saved.subList(1, saved.size()));
        }
    }

    /** Returns the listed names. Any that could lead out of the folder is passed over. */
    Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (String line : lines) {
            String name = line.substring(line.indexOf(' ') + 1);
            if (name.matches("\\w[\\w.-]*")) {
                names.add(name);
            }
        }
        return names;
    }

    /** Tells whether a file is just as a run left it. */
    boolean owns(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && lines.contains(line(name, file));
    }

    static String line(String name, Path content) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(content), new CRC32())) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return size + ":" + Long.toHexString(in.getChecksum().getValue()) + " " + name;
        }
    }

    /** Appends, so that neither a kill nor a full disk can lose the lines that are there. */
    void add(Collection<String> more) throws IOException {
        if (lines.isEmpty()) {
            replace(more);
        } else {
            lines.addAll(more);
            write("\n" + String.join("\n", more) + "\n", channel.size()); // the last line may have been cut short
        }
    }

    /** Writes over the old lines, and only then cuts off the rest, so it needs no more room than they had. */
    void replace(Collection<String> all) throws IOException {
        lines.clear();
        lines.addAll(all);
        channel.truncate(write(HEADER + "\n" + String.join("\n", lines) + "\n", 0));
    }

    /** Returns the place after the text. */
    private long write(String text, long place) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes, place + bytes.position());
        }
        return place + bytes.limit();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

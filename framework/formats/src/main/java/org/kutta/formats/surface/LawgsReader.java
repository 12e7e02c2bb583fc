package org.kutta.formats.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.Reflection;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Names;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.kutta.formats.text.Words;
import org.osgi.service.component.annotations.Component;

/** Reads the Langley Wireframe Geometry Standard (NASA TM-85767). Its lines are a network's columns. */
@Component(service = FormatReader.class)
public final class LawgsReader extends NamedReader<SurfaceModel> {
    private static final int HEADER_NUMBERS = 14;
    private static final int MOST_PER_EDGE = 100_000;
    private static final int XZ = 1;
    private static final int XY = 2;

    private record Patch(String name, PointGrid grid, int symmetry) {
        Network network() {
            return new Network(name, "", name, Network.Role.WALL, grid, true);
        }
    }

    public LawgsReader() {
        super("read.surface.lawgs", SurfaceModel.class, "LaWGS (.wgs)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        if (List.of("wgs", "lawgs").contains(Source.extension(file))) {
            return BY_NAME;
        }
        boolean hasHeader = Text.head(content).lines().limit(5).anyMatch(line -> isHeader(Fields.split(line, false)));
        return hasHeader ? FALLBACK : NO;
    }

    private static boolean isHeader(List<String> words) {
        return words.size() == HEADER_NUMBERS && words.stream().noneMatch(word -> Double.isNaN(Numbers.parse(word)));
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        Text text = Text.read(source, content);
        Fields fields = new Fields(text);
        List<Patch> patches = new ArrayList<>();
        Names names = new Names(source);
        String name = "";
        boolean titled = false;
        for (int line = 1; line <= text.lines(); line++) {
            List<String> words = fields.words(line);
            if (startsNumbers(fields, words, line, titled)) {
                Words numbers = new Words(fields, line);
                readObject(numbers, names.unique(name, line), patches);
                line = numbers.line();
                name = "";
            } else if (!words.isEmpty()) {
                name = titled ? text.line(line).replaceAll("^[\\s'\"]+|[\\s'\",;]+$", "") : "";
                titled = true;
            }
        }
        if (patches.isEmpty()) {
            throw source.fault(0, "The file holds no LaWGS object.", "Give a name, 14 header numbers, then points.");
        }
        if (!name.isEmpty()) {
            source.note(text.lines(), "Text after the data was passed over.");
        }
        return source.finite(model(patches));
    }

    /** A line of several numbers is data. One number alone is a name, and the first line is the title. */
    private static boolean startsNumbers(Fields fields, List<String> words, int line, boolean titled) {
        return words.size() >= (titled ? 3 : HEADER_NUMBERS)
                && words.stream().limit(3).noneMatch(word -> Double.isNaN(fields.number(word, line)));
    }

    /** The order is local symmetry, rotation about x, y and z, translation, scale. */
    private static void readObject(Words words, String name, List<Patch> patches) {
        String header = "the header of " + Source.quote(name);
        words.number(header);
        int columns = words.whole(header, 2, MOST_PER_EDGE);
        int rows = words.whole(header, 2, MOST_PER_EDGE);
        int localSymmetry = words.whole(header, 0, 3);
        double[] transform = words.numbers(9, header);
        int globalSymmetry = words.whole(header, 0, 3);
        Vec3 scale = Vec3.at(transform, 2);
        double handedness = scale.x() * scale.y() * scale.z();
        if (handedness == 0) {
            throw words.fault("A scale factor of " + Source.quote(name) + " is zero.", "Use 1 for no scaling.");
        }
        words.skipRestOfLine();
        double[] xyz = words.numbers(3L * rows * columns, "the points of " + Source.quote(name));
        if (words.hasNextOnLine() && words.hasNumber()) {
            throw words.fault(Source.quote(name) + " has more points than it declares.", "Check its counts.");
        }
        PointGrid local = new PointGrid(rows, columns, (row, column) -> Vec3.at(xyz, column * rows + row));
        List<Patch> halves = new ArrayList<>(List.of(new Patch(name, local, localSymmetry)));
        image(halves.get(0), "-local-image").ifPresent(halves::add);
        for (Patch half : halves) {
            PointGrid placed = half.grid().map(point -> transformed(point, transform));
            patches.add(new Patch(half.name(), handedness < 0 ? placed.flipped() : placed, globalSymmetry));
        }
    }

    private static Vec3 transformed(Vec3 point, double[] transform) {
        double[] p = {point.x(), point.y(), point.z()};
        for (int axis = 0; axis < 3; axis++) {
            double angle = Math.toRadians(transform[axis]);
            double u = p[(axis + 1) % 3];
            double v = p[(axis + 2) % 3];
            p[(axis + 1) % 3] = u * Math.cos(angle) - v * Math.sin(angle);
            p[(axis + 2) % 3] = u * Math.sin(angle) + v * Math.cos(angle);
        }
        Arrays.setAll(p, axis -> (p[axis] + transform[3 + axis]) * transform[6 + axis]);
        return Vec3.at(p, 0);
    }

    /** Returns the image that a patch's symmetry code asks for, unless the patch lies in that plane. */
    private static Optional<Patch> image(Patch patch, String suffix) {
        if (patch.symmetry() == 0) {
            return Optional.empty();
        }
        Vec3 normal = patch.symmetry() == XZ ? Vec3.Y : patch.symmetry() == XY ? Vec3.Z : Vec3.X;
        return Reflection.of(patch.grid(), normal).map(image -> new Patch(patch.name() + suffix, image.flipped(), 0));
    }

    /** A file that is symmetric about y = 0 throughout stays a half model. */
    private static SurfaceModel model(List<Patch> patches) {
        boolean mirrored = patches.stream().anyMatch(patch -> patch.symmetry() == XZ)
                && patches.stream()
                        .allMatch(patch -> patch.symmetry() == XZ
                                || (patch.symmetry() == 0 && patch.network().liesInSymmetryPlane()));
        List<Network> networks = new ArrayList<>();
        for (Patch patch : patches) {
            networks.add(patch.network());
            if (!mirrored) {
                image(patch, "-image").ifPresent(image -> networks.add(image.network()));
            }
        }
        return new SurfaceModel(networks, List.of(), mirrored);
    }
}

package org.kutta.geometry.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.numerics.loads.PolygonMesh;

/** The boxes of cut cells as the mesh {@code volume}, for viewing. A box that is divided shows its largest piece. */
public final class BoxMesh {
    /** The corners of a box, in VTK's order. */
    private static final int[] ORDER = {0, 1, 3, 2, 4, 5, 7, 6};

    public static final Quantity SIZE = Quantity.of("size", "m", "Length of the cell");

    /** Gives the values of a piece, or of its mirror image. */
    @FunctionalInterface
    public interface Values {
        double[] of(int piece, boolean isImage);
    }

    private BoxMesh() {}

    /**
     * Returns the mesh of the whole vehicle.
     *
     * @param isHalf whether the cells have a mirror image
     * @param window accepts the centres of the boxes that are wanted
     */
    public static FieldMesh of(
            CutCells cells, boolean isHalf, Predicate<Vec3> window, List<PolygonMesh.Column> columns, Values values) {
        Map<Vec3, Integer> points = new LinkedHashMap<>();
        IntStream.Builder corners = IntStream.builder();
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (int leaf = 0; leaf < cells.tree().leaves(); leaf++) {
            Box box = cells.tree().box(leaf);
            Optional<Integer> piece =
                    Arrays.stream(cells.piecesOf(leaf)).boxed().max(Comparator.comparingDouble(cells::volume));
            for (int copy = 0; copy < (isHalf ? 2 : 1) && piece.isPresent() && window.test(box.centre()); copy++) {
                for (int corner : ORDER) {
                    Vec3 point = new Vec3(
                            ((corner & 1) == 0 ? box.low() : box.high()).x(),
                            (1 - 2 * copy) * ((corner >> 1 & 1) == copy ? box.low() : box.high()).y() + 0.0,
                            (corner < 4 ? box.low() : box.high()).z());
                    corners.add(points.computeIfAbsent(point, added -> points.size()));
                }
                rows.add(values.of(piece.get(), copy == 1));
                sizes.add(box.size().x());
            }
        }
        List<Field> fields = new ArrayList<>();
        int first = 0;
        for (PolygonMesh.Column column : columns) {
            int from = first;
            first += column.width();
            double[] numbers = rows.stream()
                    .flatMapToDouble(row -> Arrays.stream(row, from, from + column.width()))
                    .toArray();
            fields.add(new Field(column.quantity(), Field.Site.CELL, column.width(), numbers));
        }
        fields.add(new Field(SIZE, Field.Site.CELL, 1, sizes.build().toArray()));
        double[] xyz = new double[3 * points.size()];
        points.forEach((point, n) -> point.store(xyz, n));
        return new FieldMesh(
                "volume",
                FieldMesh.Kind.VOLUME,
                xyz,
                IntStream.rangeClosed(0, rows.size()).map(n -> 8 * n).toArray(),
                corners.build().toArray(),
                fields);
    }
}

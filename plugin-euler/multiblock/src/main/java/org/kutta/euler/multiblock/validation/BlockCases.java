package org.kutta.euler.multiblock.validation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationContext;
import org.kutta.euler.core.flux.JamesonFlux;
import org.kutta.euler.core.flux.RoeFlux;

/** Cases whose answer must not depend on how the grid is cut into blocks or halves. */
final class BlockCases {
    private static final String WING = """
            geometry:
              wing:
                type: wing
                airfoil: naca0010
                sections:
                  - {leadingEdge: [0, 0, 0], chord: 1}
                  - {leadingEdge: [0.9, 1.5, 0], chord: 0.55}
            """;
    private static final String FLIGHT = """
            flow: {mach: 0.84, alpha: 3}
            reference: {area: 2.325, chord: 0.8, span: 3}
            method: euler.multiblock
            """;
    private static final String MESH = "geometry: {grid: {type: mesh, file: %s}}\n";

    private BlockCases() {}

    private static String mesh(ValidationContext context, List<GridBlock> blocks) {
        return MESH.formatted(context.file("grid.fmt", plot3d(blocks)));
    }

    static List<Check> uniformFlow(ValidationContext context) {
        SplittableRandom random = new SplittableRandom(3954);
        GridBlock box = new GridBlock(
                25,
                19,
                13,
                (i, j, k) -> new Vec3(
                        i + 0.6 * random.nextDouble() + Math.sin(0.4 * j),
                        j + 0.6 * random.nextDouble() + Math.sin(0.5 * k),
                        k + 0.6 * random.nextDouble() + Math.sin(0.3 * i)));
        List<GridBlock> blocks = scrambled(box);
        List<Check> checks = new ArrayList<>();
        for (String flux : List.of(JamesonFlux.ID, RoeFlux.ID)) {
            Result result =
                    context.run(mesh(context, blocks) + """
                    boundaries: {grid: far-field}
                    flow: {mach: 0.7, alpha: 20, beta: 10}
                    method: euler.multiblock
                    options: {plot3d: formatted, flux: %s}
                    """.formatted(flux)).get(0);
            Vec3 velocity = Flow.of(0.7, 0)
                    .withAngles(Math.toRadians(20), Math.toRadians(10))
                    .direction()
                    .times(0.7);
            double[] exact = {1, velocity.x(), velocity.y(), velocity.z(), 1 / (1.4 * 0.4) + 0.5 * 0.7 * 0.7};
            double[] file = attachment(result, "flow");
            double worst = 0;
            int at = 1 + 3 * blocks.size();
            for (GridBlock block : blocks) {
                at += 4;
                for (int n = 0; n < exact.length * block.points(); n++) {
                    worst = Math.max(worst, Math.abs(file[at++] - exact[n / block.points()]));
                }
            }
            checks.add(new Check("greatest departure, " + flux, 0, worst, 1e-13, "exact"));
        }
        return checks;
    }

    static List<Check> sixBlocks(ValidationContext context) {
        Result one = context.run(WING + FLIGHT + "options: {resolution: coarse, plot3d: formatted}")
                .get(0);
        double[] file = attachment(one, "grid");
        int ni = (int) file[1];
        int nj = (int) file[2];
        int points = ni * nj * (int) file[3];
        GridBlock grid = new GridBlock(ni, nj, (int) file[3], (i, j, k) -> {
            int at = 4 + i + ni * (j + nj * k);
            return new Vec3(file[at], file[at + points], file[at + 2 * points]);
        });
        Result six = context.run(mesh(context, scrambled(grid)) + FLIGHT).get(0);
        return List.of(Check.relative("CL", one.value("CL"), six.value("CL"), 0.005, "the same grid in one block"));
    }

    static List<Check> halfModel(ValidationContext context) {
        List<Result> results =
                context.run(WING + FLIGHT + "options: {resolution: coarse}\nsweep: {options.symmetry: [true, false]}");
        return List.of(
                Check.relative("CL", results.get(0).value("CL"), results.get(1).value("CL"), 0.001, "the half model"));
    }

    /** Cuts a block into six of uneven sizes, each with its indices in another order and some of them reversed. */
    private static List<GridBlock> scrambled(GridBlock block) {
        int[][] orders = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {0, 2, 1}, {2, 1, 0}, {1, 0, 2}};
        int[] along = {0, block.cells(0) / 3, 2 * block.cells(0) / 3 + 1, block.cells(0)};
        int[] across = {0, block.cells(1) / 2 - 1, block.cells(1)};
        List<GridBlock> blocks = new ArrayList<>();
        for (int n = 0; n < orders.length; n++) {
            int[] from = {along[n % 3], across[n / 3], 0};
            int[] to = {along[n % 3 + 1], across[n / 3 + 1], block.cells(2)};
            int[] order = orders[n];
            int[] sizes =
                    Arrays.stream(order).map(axis -> to[axis] - from[axis] + 1).toArray();
            int reversed = n + 1;
            blocks.add(new GridBlock(sizes[0], sizes[1], sizes[2], (i, j, k) -> {
                int[] own = {i, j, k};
                int[] at = new int[3];
                for (int axis = 0; axis < 3; axis++) {
                    at[order[axis]] =
                            (reversed >> axis & 1) == 0 ? from[order[axis]] + own[axis] : to[order[axis]] - own[axis];
                }
                return block.point(at[0], at[1], at[2]);
            }));
        }
        return blocks;
    }

    private static String plot3d(List<GridBlock> blocks) {
        StringBuilder text = new StringBuilder(blocks.size() + "\n");
        blocks.forEach(block -> text.append(block.points(0) + " " + block.points(1) + " " + block.points(2) + "\n"));
        for (GridBlock block : blocks) {
            for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
                IntStream.range(0, block.points())
                        .forEach(n -> text.append(block.point(n).dot(axis)).append('\n'));
            }
        }
        return text.toString();
    }

    private static double[] attachment(Result result, String name) {
        Attachment file = result.attachments().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow();
        return Pattern.compile("\\s+")
                .splitAsStream(new String(file.content(), StandardCharsets.US_ASCII).strip())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}

package org.kutta.panel.higherorder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;

/**
 * The cases in which this method misses a peer's published answer. Each miss stands as a failing check, and beside it is a case
 * in which an exact solution or a finer grid shows where the truth lies.
 */
final class PeerDifferences {
    private static final String A502 = HigherOrderValidation.A502;
    static final double ALPHA = Math.toRadians(4);

    /** The cowl of {@code nac6} is refined by this factor along its meridian. */
    private static final int COWL_REFINEMENT = 6;

    private PeerDifferences() {}

    static List<ValidationCase> cases() {
        String method = HigherOrderSolver.ID;
        return List.of(
                new ValidationCase(method, "pdas/nac6.inp, refined", PeerDifferences::refinedNacelle),
                new ValidationCase(method, "pdas/vepd.inp and vss.inp, doublets", PeerDifferences::doubletPatches),
                new ValidationCase(method, "pdas/vss.inp, against A502 with wakes", PeerDifferences::withWakes),
                new ValidationCase(
                        method, "the plate of pdas/vss.inp, against theory", PeerDifferences::supersonicPlate),
                new ValidationCase(method, "further triangle meshes", PeerDifferences::meshes));
    }

    /** Returns the normal force on one half, as A502 lists it. */
    static double normalForce(Result result, String network) {
        return 0.5
                * (HigherOrderValidation.load(result, network, "CL") * Math.cos(ALPHA)
                        + HigherOrderValidation.load(result, network, "CD") * Math.sin(ALPHA));
    }

    private static List<Check> doubletPatches(ValidationContext context) {
        List<String> networks = List.of("kt11", "kt15", "kt12a", "kt12b", "kt14", "kt21", "kt5");
        double[] moments = {0.12774, 0.06443, 0.07207, 0.08028, 0.08605, 5.23146, 1.38314};
        double[] forces = {0.00570, -0.00332, 0.04973, 0.01829, 0.01362, 0.20056};
        Result subsonic = HigherOrderValidation.runDeck(context, "pdas/vepd.inp");
        Result supersonic = HigherOrderValidation.runDeck(context, "pdas/vss.inp");
        return Stream.concat(
                        IntStream.range(0, moments.length)
                                .mapToObj(k -> Check.relative(
                                        "moment of " + networks.get(k) + ", Mach 0.6",
                                        moments[k],
                                        0.5 * HigherOrderValidation.load(subsonic, networks.get(k), "Cm"),
                                        0.05,
                                        A502)),
                        IntStream.range(0, forces.length)
                                .mapToObj(k -> Check.relative(
                                        "normal force of " + networks.get(k) + ", Mach 1.2",
                                        forces[k],
                                        normalForce(supersonic, networks.get(k)),
                                        0.05,
                                        A502)))
                .toList();
    }

    /** A rectangle of aspect ratio A has the lift slope (4/β)(1 − 1/2βA). */
    private static List<Check> supersonicPlate(ValidationContext context) {
        double beta = Math.sqrt(1.2 * 1.2 - 1);
        double exact = 4 / beta * (1 - 1 / (4 * beta)) * Math.sin(ALPHA);
        return List.of(Check.relative(
                "normal force of kt12a",
                exact,
                normalForce(HigherOrderValidation.runDeck(context, "pdas/vss.inp"), "kt12a"),
                0.05,
                "exact linear theory"));
    }

    /** A502 needs a wake to leave the doublet free at a supersonic trailing edge. The panels are the deck's own. */
    private static List<Check> withWakes(ValidationContext context) {
        List<String> networks = List.of("kt11", "kt15", "kt12a", "kt12b", "kt14");
        double[] forces = {0.16370, 0.14319, 0.25765, 0.25980, 0.20630};
        Result result = HigherOrderValidation.runDeck(context, "pdas/vss.inp");
        return IntStream.range(0, forces.length)
                .mapToObj(k -> Check.relative(
                        "normal force of " + networks.get(k),
                        forces[k],
                        normalForce(result, networks.get(k)),
                        0.05,
                        "A502, with a wake behind each patch"))
                .toList();
    }

    private static List<Check> refinedNacelle(ValidationContext context) {
        String deck;
        try {
            deck = Files.readString(context.data("panel/pdas/nac6.inp"), StandardCharsets.ISO_8859_1)
                    .replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Matcher cowl = Pattern.compile("20\\. *\n=xs.*\n((?: .*\n){7})").matcher(deck);
        if (!cowl.find()) {
            throw new IllegalStateException("nac6.inp has no cowl of 20 points");
        }
        double[] meridian = Arrays.stream(cowl.group(1).strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String refined =
                deck.substring(0, deck.indexOf("$sectional")).replace(cowl.group(), cards(meridian)) + "$end\n";
        List<Result> results = NetworkTypes.run(context, "nac6.inp", refined);
        String source = "A502 on the same refined deck";
        return List.of(
                Check.relative("CD", -0.08661, results.get(1).value("CD"), 0.1, source),
                Check.relative(
                        "change of Cm from 0 to 4 degrees",
                        -0.00456 + 0.00825,
                        results.get(1).value("Cm") - results.get(0).value("Cm"),
                        0.1,
                        source));
    }

    /** Returns the cards of a meridian with further points on its Catmull-Rom spline. */
    private static String cards(double[] pairs) {
        int last = pairs.length / 2 - 1;
        StringBuilder cards = new StringBuilder((last * COWL_REFINEMENT + 1) + ".\n");
        for (int k = 0; k < 2 * (last * COWL_REFINEMENT + 1); k++) {
            int from = Math.min(last - 1, k / 2 / COWL_REFINEMENT);
            int step = k / 2 - from * COWL_REFINEMENT;
            double t = (double) step / COWL_REFINEMENT;
            int at = 2 * from + k % 2;
            double b = pairs[at];
            double c = pairs[at + 2];
            double a = from == 0 ? 2 * b - c : pairs[at - 2];
            double d = from == last - 1 ? 2 * c - b : pairs[at + 4];
            double value = b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * b - a - 3 * c + d)));
            cards.append(String.format(Locale.ROOT, "%10.7f", value)).append(k % 6 == 5 ? "\n" : "");
        }
        return cards.toString().stripTrailing() + "\n";
    }

    private static List<Check> meshes(ValidationContext context) {
        String rule = "options: {pressureRule: isentropic}\n";
        Result wing = PanAirValidation.mesh(
                context,
                "meshes/naca_0010_AR_10_half_medium.stl",
                ", mirror: true",
                rule + "flow: {alpha: 5}\nreference: {area: 8}");
        Result body = PanAirValidation.mesh(
                context, "meshes/SH_40_15.tri", "", rule + "flow: {mach: 2}\nreference: {area: 0.001675}");
        Result sphere = PanAirValidation.mesh(context, "meshes/small_sphere.stl", "", rule);
        return List.of(
                Check.relative("CpMin of the sphere", -1.14, sphere.value("CpMin"), 0.05, "MachLine"),
                Check.relative("CL of the NACA 0010 wing", 0.4027, wing.value("CL"), 0.05, "MachLine"),
                Check.relative("CD of the NACA 0010 wing", 0.0121, wing.value("CD"), 0.05, "MachLine"),
                Check.relative("CD of the Sears-Haack body", 0.0526, body.value("CD"), 0.05, "MachLine"),
                Check.relative(
                        "CD of the Sears-Haack body, against the peer's finer mesh",
                        0.0548,
                        body.value("CD"),
                        0.05,
                        "MachLine on 2,668 triangles"));
    }
}

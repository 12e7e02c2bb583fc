package org.kutta.propfan.core.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;

/** Small propellers measured at the University of Illinois, beside XROTOR's errors on the same files. Nothing is tuned. */
public final class Tunnel {
    private static final String SOURCE = "UIUC Propeller Database (Brandt, Deters, Ananda, Dantsker and Selig)";
    private static final String NACA = "naca4412_Ncrit=6";
    private static final String CLARK = "clark_y_Ncrit=7";
    private static final double CT_GOAL = 0.010;
    private static final double CP_GOAL = 0.006;
    /** The goals are for the first three propellers. The others are listed for comparison, and only guarded by this times XROTOR's error. */
    private static final double PEER_MARGIN = 2;

    private static final int WITH_GOALS = 3;

    /**
     * A propeller near one rpm.
     *
     * @param runs the files of the two runs nearest that rpm, without the propeller's prefix
     * @param peerCt the rms error of XROTOR 7.55's potential formulation
     */
    private record Model(
            String name,
            String folder,
            String prefix,
            String size,
            String geometry,
            String polars,
            List<String> runs,
            double peerCt,
            double peerCp) {}

    private static final List<Model> MODELS = List.of(
            apc("APC 10x5", "apce_10x5", 10, List.of("kt0821_5000", "kt0822_4993"), 0.0042, 0.0017),
            apc("APC 10x7", "apce_10x7", 10, List.of("pg0813_5018", "pg0814_5001"), 0.0056, 0.0023),
            apc("APC 11x7", "apce_11x7", 11, List.of("kt0538_4997", "kt0539_4997"), 0.0071, 0.0038),
            apc("APC 19x12", "apce_19x12", 19, List.of("jb1083_2991", "jb1084_3007"), 0.0108, 0.0087),
            apc("APC 10x7 SF", "apcsf_10x7", 10, List.of("kt0831_5003", "kt0832_5006"), 0.0251, 0.0205),
            new Model(
                    "APC 10x7 SF from PE0",
                    "apcsf_10x7",
                    "apcsf_10x7",
                    "",
                    "10x7SF-PERF.PE0",
                    NACA,
                    List.of("kt0831_5003", "kt0832_5006"),
                    0.0040,
                    0.0054),
            new Model(
                    "APC 4.2x4 from PE0",
                    "apcff_4.2x4",
                    "apcff_4.2x4",
                    "",
                    "42x4-PERF.PE0",
                    CLARK,
                    List.of("0620rd_10042", "0621rd_10071"),
                    0.0143,
                    0.0179),
            navy(2, List.of("0782rd_6004", "0783rd_6068"), 0.0160, 0.0075),
            navy(4, List.of("4b_1078ga_6024", "4b_1079ga_6056"), 0.0288, 0.0165));

    private Tunnel() {}

    private static Model apc(String name, String folder, int inches, List<String> runs, double ct, double cp) {
        return new Model(
                name,
                folder,
                folder,
                "blades: 2, diameter: " + inches + " in, ",
                folder + "_geom.txt",
                NACA,
                runs,
                ct,
                cp);
    }

    private static Model navy(int blades, List<String> runs, double ct, double cp) {
        return new Model(
                "Navy 5868-9, " + blades + " blades",
                "nr640_9x15deg",
                "nr640_9_15deg",
                "blades: " + blades + ", diameter: 9 in, ",
                "nr640_9_15deg_geom.txt",
                CLARK,
                runs,
                ct,
                cp);
    }

    /** Returns the cases of all the propellers. */
    public static List<ValidationCase> cases(String method) {
        return MODELS.stream()
                .map(model -> new ValidationCase(method, model.name(), context -> compare(model, method, context)))
                .toList();
    }

    /** Returns the cases of the three propellers whose errors have goals. */
    public static List<ValidationCase> casesWithGoals(String method) {
        return cases(method).subList(0, WITH_GOALS);
    }

    private static List<Check> compare(Model model, String method, ValidationContext context) {
        String folder = "propeller/uiuc/" + model.folder() + "/";
        double[] squares = new double[2];
        List<double[]> compared = new ArrayList<>();
        for (String run : model.runs()) {
            List<double[]> measured =
                    DataFiles.rows(context.data(folder + model.prefix() + "_" + run + ".txt")).stream()
                            .filter(row -> row[1] > 0)
                            .toList();
            List<Result> results = context.run("""
                    geometry:
                      prop: {type: propeller, %sfile: %s, polars: %s}
                    boundaries: {prop: {type: rotor, rpm: %s}}
                    method: %s
                    sweep: {flow.advanceRatio: %s}
                    """.formatted(
                            model.size(),
                            DataFiles.quoted(context.data(folder + model.geometry())),
                            DataFiles.quoted(context.data("propeller/polars/" + model.polars())),
                            run.substring(run.lastIndexOf('_') + 1),
                            method,
                            measured.stream().map(row -> row[0]).toList()));
            for (int i = 0; i < measured.size(); i++) {
                double[] row = measured.get(i);
                compared.add(new double[] {
                    row[0],
                    row[1],
                    row[2],
                    results.get(i).value("CT"),
                    results.get(i).value("CP")
                });
                squares[0] += Math.pow(results.get(i).value("CT") - measured.get(i)[1], 2);
                squares[1] += Math.pow(results.get(i).value("CP") - measured.get(i)[2], 2);
            }
        }
        compared.sort(Comparator.comparingDouble(row -> row[0]));
        context.show(Figure.of("thrust and power", "J", "coefficient")
                .computed("CT", compared, 0, 3)
                .computed("CP", compared, 0, 4)
                .reference("CT measured", compared, 0, 1)
                .reference("CP measured", compared, 0, 2));
        int points = compared.size();
        boolean hasGoals = MODELS.indexOf(model) < WITH_GOALS;
        return List.of(
                check(
                        "CT",
                        Math.sqrt(squares[0] / points),
                        hasGoals ? CT_GOAL : PEER_MARGIN * model.peerCt(),
                        model.peerCt()),
                check(
                        "CP",
                        Math.sqrt(squares[1] / points),
                        hasGoals ? CP_GOAL : PEER_MARGIN * model.peerCp(),
                        model.peerCp()));
    }

    private static Check check(String name, double error, double bound, double peer) {
        return new Check("rms error of " + name, 0, error, bound, SOURCE + "; XROTOR's is " + peer);
    }
}

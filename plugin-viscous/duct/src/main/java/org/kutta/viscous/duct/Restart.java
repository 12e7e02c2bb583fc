package org.kutta.viscous.duct;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.viscous.core.RestartFile;

/** The restart file. Its arrays are s, what identifies the case, the totals, and the station's fields. */
final class Restart {
    private static final RestartFile FILE =
            new RestartFile(0x4b445501, "duct", "Use the restart.duct of this case, run with an earlier stop.");

    private Restart() {}

    static Attachment write(Station inlet, Station station) {
        List<double[]> arrays = new ArrayList<>(List.of(new double[] {station.cut.s}, identity(inlet, station)));
        arrays.addAll(station.fields());
        return FILE.attachment(arrays);
    }

    static Station read(Settings options, Channel channel, Station inlet, double stop) {
        List<double[]> arrays = FILE.read(options);
        double s = arrays.size() > 2 && arrays.get(0).length == 1 ? arrays.get(0)[0] : -1;
        if (s < 0 || s >= stop - Reach.SAME) {
            throw FILE.fault(options, "does not end upstream of where this run stops");
        }
        Station station = new Station(channel.cut(s), channel.stream);
        station.turbulence = new double[inlet.turbulence.length][station.cells()];
        if (!RestartFile.matches(arrays.get(1), identity(inlet, station), 1e-3)
                || !RestartFile.fill(arrays.subList(2, arrays.size()), station.fields())) {
            throw FILE.fault(options, "is of another duct, inlet flow, resolution or turbulence model");
        }
        return station;
    }

    private static double[] identity(Station inlet, Station station) {
        return new double[] {station.cut.dn[0], station.area(), inlet.massFlow(), inlet.stream.speed()};
    }
}

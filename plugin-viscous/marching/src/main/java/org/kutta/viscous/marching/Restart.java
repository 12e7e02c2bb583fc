package org.kutta.viscous.marching;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.viscous.core.RestartFile;

/** The restart file. Its arrays are s, what identifies the case, and the plane's fields. */
final class Restart {
    private static final RestartFile FILE =
            new RestartFile(0x4b4d4101, "march", "Use the restart.march of this case, run with an earlier stop.");

    private Restart() {}

    static Attachment write(Plane plane) {
        List<double[]> arrays = new ArrayList<>(List.of(new double[] {plane.s}, identity(plane)));
        arrays.addAll(plane.fields());
        return FILE.attachment(arrays);
    }

    static Plane read(Settings options, Layout layout) {
        List<double[]> arrays = FILE.read(options);
        double s = arrays.size() > 2 && arrays.get(0).length == 1 ? arrays.get(0)[0] : layout.start;
        if (s > layout.start && s < layout.stop) {
            Plane plane = new Plane(layout, s);
            if (RestartFile.matches(arrays.get(1), identity(plane), 1e-9)
                    && RestartFile.fill(arrays.subList(2, arrays.size()), plane.fields())) {
                return plane;
            }
        }
        throw FILE.fault(options, "is of another case, or does not end upstream of the stop");
    }

    private static double[] identity(Plane plane) {
        Gas gas = plane.layout.gas;
        return new double[] {gas.mach(), gas.viscosity(), plane.area(0), plane.sum(plane::area)};
    }
}

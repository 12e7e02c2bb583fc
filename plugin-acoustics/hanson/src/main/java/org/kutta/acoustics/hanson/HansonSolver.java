package org.kutta.acoustics.hanson;

import java.util.ArrayList;
import java.util.List;
import org.kutta.acoustics.core.Emitter;
import org.kutta.acoustics.core.SourceModel;
import org.kutta.acoustics.core.Tone;
import org.kutta.acoustics.core.ToneSolver;
import org.kutta.api.Vec3;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.osgi.service.component.annotations.Component;

/** Far-field propeller tones in the frequency domain. */
@Component(service = Solver.class)
public final class HansonSolver extends ToneSolver {
    private static final double FAR_FIELD_DIAMETERS = 5;
    private static final Description DESCRIPTION = describe(
                    "acoustics.hanson",
                    "Propeller tone noise in the far field, with subsonic or supersonic tips, in the frequency domain.",
                    SourceModel.MEAN_SURFACE,
                    SourceModel.COMPACT,
                    SourceModel.POINT)
            .withCitation(
                    "D. B. Hanson, Helicoidal surface theory for harmonic noise of propellers in the far field, AIAA J. 18, 1980");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    protected double nearestDiameters() {
        return FAR_FIELD_DIAMETERS;
    }

    @Override
    protected List<Tone> radiate(Emitter emitter, Vec3 observer, int harmonics, RunContext run) {
        List<Tone> tones = new ArrayList<>();
        for (int m = 1; m <= harmonics; m++) {
            run.checkCancelled();
            tones.add(new FarFieldHarmonic(emitter, observer, m).heardAt(observer));
        }
        return tones;
    }
}

package org.kutta.acoustics.farassat;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.acoustics.core.Emitter;
import org.kutta.acoustics.core.Source;
import org.kutta.acoustics.core.SourceModel;
import org.kutta.acoustics.core.Tone;
import org.kutta.acoustics.core.ToneSolver;
import org.kutta.api.Vec3;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.osgi.service.component.annotations.Component;

/** The Ffowcs Williams-Hawkings equation without quadrupoles, solved in the time domain. */
@Component(service = Solver.class)
public final class FarassatSolver extends ToneSolver {
    /** Above this Mach number a source's pulses are so sharp that the integral over source time is the cheaper. */
    private static final double NEARLY_SONIC = 0.9;

    private static final Description DESCRIPTION = describe(
                    "acoustics.farassat",
                    "Propeller tone noise in the near and far field, with subsonic or supersonic tips, in the time domain.",
                    SourceModel.values())
            .withCitation("F. Farassat, NASA TM-2007-214853; the GAPAS noise modules, NASA CR-185277");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    protected List<Tone> radiate(Emitter emitter, Vec3 observer, int harmonics, RunContext run) {
        double fastestSubsonic = emitter.sources().stream()
                .mapToDouble(emitter::greatestMach)
                .filter(mach -> mach < NEARLY_SONIC)
                .max()
                .orElse(0);
        RetardedTime subsonic = new RetardedTime(emitter, observer, harmonics, fastestSubsonic);
        CollapsingSphere transonic = new CollapsingSphere(emitter, observer, harmonics);
        for (Source source : emitter.sources()) {
            run.checkCancelled();
            if (emitter.greatestMach(source) < NEARLY_SONIC) {
                subsonic.add(source);
            } else {
                transonic.add(source);
            }
        }
        List<Tone> inner = subsonic.tones(harmonics);
        List<Tone> outer = transonic.tones();
        return IntStream.range(0, harmonics)
                .mapToObj(m -> inner.get(m).plus(outer.get(m)))
                .toList();
    }
}

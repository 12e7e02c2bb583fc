package org.kutta.structures.core.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.coupling.Transfer;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.structure.BeamDeflection;
import org.kutta.api.structure.BeamLoads;
import org.kutta.api.structure.SurfaceDeflection;
import org.kutta.api.structure.SurfaceLoads;
import org.osgi.service.component.annotations.Component;

/** Lets one pair of ports serve both wings and blades. The beam's side of each transfer is in {@link Exchange}. */
public final class Transfers {
    private Transfers() {}

    /** A transfer that needs nothing but its value. */
    private abstract static class Plain<A, B> implements Transfer<A, B> {
        private final String id;
        private final Class<A> from;
        private final Class<B> to;
        private final Function<A, B> map;

        Plain(String id, Class<A> from, Class<B> to, Function<A, B> map) {
            this.id = id;
            this.from = from;
            this.to = to;
            this.map = map;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public Class<A> from() {
            return from;
        }

        @Override
        public Class<B> to() {
            return to;
        }

        @Override
        public B apply(A value, Problem target, RunContext run) {
            return map.apply(value);
        }
    }

    /** From a flow method to a structural one. */
    @Component(service = Transfer.class)
    public static final class FromSurface extends Plain<SurfaceLoads, BeamLoads> {
        public FromSurface() {
            super(
                    "transfer.surface-loads",
                    SurfaceLoads.class,
                    BeamLoads.class,
                    loads -> new BeamLoads(Optional.of(loads), Optional.empty()));
        }
    }

    /** From a propeller method to a structural one. */
    @Component(service = Transfer.class)
    public static final class FromBlades extends Plain<BladeLoads, BeamLoads> {
        public FromBlades() {
            super(
                    "transfer.blade-loads",
                    BladeLoads.class,
                    BeamLoads.class,
                    loads -> new BeamLoads(Optional.empty(), Optional.of(loads)));
        }
    }

    /** From a structural method to a flow method. */
    @Component(service = Transfer.class)
    public static final class ToSurface extends Plain<BeamDeflection, SurfaceDeflection> {
        public ToSurface() {
            super(
                    "transfer.surface-deflection",
                    BeamDeflection.class,
                    SurfaceDeflection.class,
                    both -> found(both.surfaces(), both.surfaces().shapes(), "wing"));
        }
    }

    /** From a structural method to a propeller method. */
    @Component(service = Transfer.class)
    public static final class ToBlades extends Plain<BeamDeflection, BladeDeflection> {
        public ToBlades() {
            super(
                    "transfer.blade-deflection",
                    BeamDeflection.class,
                    BladeDeflection.class,
                    both -> found(both.blades(), both.blades().shapes(), "propeller"));
        }
    }

    private static <T> T found(T deflection, List<?> shapes, String type) {
        if (shapes.isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "The linked deflection is not that of a " + type + ".",
                    "Name one in the structural step's option 'component'."));
        }
        return deflection;
    }
}

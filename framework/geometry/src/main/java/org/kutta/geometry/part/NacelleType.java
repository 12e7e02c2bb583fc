package org.kutta.geometry.part;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.design.StripTable;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.Nacelle;
import org.kutta.geometry.shape.RingLoft;
import org.kutta.geometry.shape.Station;
import org.kutta.geometry.shape.Wing;
import org.osgi.service.component.annotations.Component;

/** The {@code nacelle} component: a flow-through cowl, duct or ring wing. */
@Component(service = PartType.class)
public final class NacelleType implements PartType {
    private static final String CENTRE_BODY = "centreBody";
    private static final String PYLON = "pylon";
    private static final String CHORD = "chord";
    private static final String DIAMETER = "diameter";
    private static final String LEADING_EDGE = "leadingEdge";
    private static final String FAN_FACE = "fanFace";
    private static final String NOZZLE = "nozzle";
    private static final int SAMPLES = 100;

    private static final List<Option> PYLON_OPTIONS = List.of(
            Option.vector(
                            LEADING_EDGE,
                            Dimension.LENGTH,
                            "Leading edge of its far end, in the wing or body; in vehicle axes.")
                    .required(),
            Option.number(CHORD, Dimension.LENGTH, "Chord of its far end.")
                    .within(Range.POSITIVE)
                    .required(),
            Option.nameOrFile(SectionSource.KEY, "Its section.").orElse("naca0008"),
            Option.number("from", Dimension.NONE, "Where it starts on the cowl, as a fraction of the cowl's chord.")
                    .within(Range.closed(0.05, 0.9))
                    .orElse(0.3),
            Option.number("to", Dimension.NONE, "Where it ends on the cowl.")
                    .within(Range.closed(0.1, 0.95))
                    .orElse(0.9));

    @Override
    public String id() {
        return "nacelle";
    }

    @Override
    public String summary() {
        return "A flow-through cowl revolved from an airfoil, with an optional centre body and pylon.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.vector("origin", Dimension.LENGTH, "Centre of the leading-edge circle.")
                        .orElse(Vec3.ZERO),
                Option.number(DIAMETER, Dimension.LENGTH, "Diameter of the leading-edge circle.")
                        .within(Range.POSITIVE)
                        .required(),
                Option.number(CHORD, Dimension.LENGTH, "Chord of the cowl's section.")
                        .within(Range.POSITIVE)
                        .required(),
                Option.nameOrFile(SectionSource.KEY, "The cowl's section, with its upper side outwards.")
                        .orElse("naca0010"),
                WingType.TWIST,
                Option.flag("thin", false, "Uses the mean surfaces of cowl and pylon, without thickness."),
                BodyType.MIRROR,
                Option.number(FAN_FACE, Dimension.NONE, "Where the surface 'fan' stands, as a fraction of the chord.")
                        .within(Range.closed(0.05, 0.9))
                        .orElse(0.35),
                Option.number(NOZZLE, Dimension.NONE, "Where the surface 'exhaust' stands.")
                        .within(Range.closed(0.1, 1))
                        .orElse(0.75),
                Option.group(CENTRE_BODY, BodyOutline.OPTIONS, "A body on the axis, with x from the origin."),
                Option.group(PYLON, PYLON_OPTIONS, "A strut from the cowl to a wing or body."),
                Offsets.OPTION);
    }

    @Override
    public int referenceRank() {
        return 10;
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        SectionSource source = new SectionSource(name, context);
        Section section = source.get(settings);
        Vec3 origin = settings.vector("origin");
        boolean mirrored = settings.flag(BodyType.MIRROR.name()) && origin.y() != 0;
        RingLoft cowl = new RingLoft(
                origin,
                settings.number(DIAMETER) / 2,
                settings.number(CHORD),
                settings.number(WingType.TWIST.name()),
                section,
                settings.flag("thin") || section.isSheet(),
                StripTable.NONE);
        Optional<Body> centreBody = settings.has(CENTRE_BODY)
                ? Optional.of(new Body(name, BodyOutline.read(name, settings.group(CENTRE_BODY), origin), mirrored))
                : Optional.empty();
        checkPassage(name, cowl, centreBody, settings);
        Optional<Wing> pylon =
                settings.has(PYLON) ? Optional.of(pylon(name, cowl, mirrored, settings, source)) : Optional.empty();
        if (!cowl.thin()) {
            source.reportClosures(settings.origin());
        }
        Nacelle.Engine engine = new Nacelle.Engine(settings.number(FAN_FACE), settings.number(NOZZLE));
        if (engine.nozzle() <= engine.fanFace()) {
            throw new InputException(settings.fault(
                            NOZZLE, "The nozzle is not behind the fan face.", "Raise 'nozzle' or lower 'fanFace'.")
                    .on(name));
        }
        return Offsets.apply(new Nacelle(name, cowl, centreBody, pylon, engine, mirrored), settings, context);
    }

    private static void checkPassage(String name, RingLoft cowl, Optional<Body> centreBody, Settings settings) {
        for (int i = 0; i <= SAMPLES; i++) {
            Vec3 inner = cowl.point((double) -i / SAMPLES, 0);
            if (inner.z() <= cowl.origin().z()
                    || centreBody
                            .filter(body -> body.shape().clearance(inner) <= 0)
                            .isPresent()) {
                throw new InputException(settings.fault(
                                DIAMETER,
                                "The passage through the nacelle closes at x = " + Diagnostic.number(inner.x()) + ".",
                                "Enlarge the diameter, or use a thinner section or centre body.")
                        .on(name));
            }
        }
    }

    private static Wing pylon(String name, RingLoft cowl, boolean mirrored, Settings nacelle, SectionSource source) {
        Settings pylon = nacelle.group(PYLON);
        Section section = source.get(pylon);
        Vec3 far = pylon.vector(LEADING_EDGE);
        Vec3 offset = far.minus(cowl.origin());
        Vec3 outward = new Vec3(0, offset.y(), offset.z());
        double from = pylon.number("from");
        double to = pylon.number("to");
        Vec3 middle = cowl.meanPoint(0.5 * (from + to), 0).minus(cowl.origin());
        Faults faults = new Faults(name);
        if (to - from < 0.1) {
            faults.add(pylon.fault(
                    "to", "The pylon covers less than a tenth of the cowl's chord.", "Raise 'to' or lower 'from'."));
        }
        if (outward.length() < 1.05 * middle.z()
                || (mirrored && far.y() * cowl.origin().y() < 0)) {
            faults.add(pylon.fault(
                    LEADING_EDGE,
                    "The pylon's far end is within the cowl, or across y = 0 from it.",
                    "Give it in vehicle axes, at a point in the wing or body that carries the nacelle."));
        }
        faults.throwIfAny();
        Vec3 near = cowl.origin().plus(from * cowl.chord(), Vec3.X).plus(middle.z(), outward.unit());
        List<Station> stations = List.of(
                new Station(near, (to - from) * cowl.chord(), 0, section),
                new Station(far, pylon.number(CHORD), 0, section));
        return WingType.arranged(name, stations, mirrored, nacelle.flag("thin") || section.isSheet());
    }
}

package org.kutta.geometry.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.rotor.SectionData;
import org.kutta.api.rotor.Sense;
import org.kutta.geometry.blade.BladeLoft;
import org.kutta.geometry.blade.Profile;
import org.kutta.geometry.blade.Proplet;
import org.osgi.service.component.annotations.Component;

/** The {@code propeller} component: one row of blades. */
@Component(service = PartType.class)
public final class PropellerType implements PartType {
    /** The r/R at which a blade angle is quoted. */
    private static final double REFERENCE_RADIUS = 0.75;

    private static final Range HALF_TURN = Range.closed(-Math.PI, Math.PI);
    private static final List<Option> PROPLET = List.of(
            Option.number("length", Dimension.NONE, "Its span over the tip radius.")
                    .within(Range.closed(0.005, 0.5))
                    .required(),
            Option.number("cant", Dimension.ANGLE, "Its bend out of the blade, positive forward.")
                    .within(Range.closed(-Math.PI / 2, Math.PI / 2))
                    .orElse(Math.PI / 2),
            Option.number("taper", Dimension.NONE, "Its tip chord over the blade's.")
                    .within(Range.closed(0.01, 2))
                    .orElse(0.5),
            Option.number("toe", Dimension.ANGLE, "Its incidence relative to the blade's tip.")
                    .within(Range.closed(-0.5, 0.5))
                    .orElse(0));

    @Override
    public String id() {
        return Propeller.TYPE;
    }

    @Override
    public String summary() {
        return "A row of propeller blades, from a table of stations or a file.";
    }

    @Override
    public List<Option> options() {
        List<Option> options = new ArrayList<>(List.of(
                Option.integer("blades", "Number of blades; by default the file's.")
                        .within(Range.closed(1, 200)),
                Option.number("diameter", Dimension.LENGTH, "Tip diameter; by default the file's.")
                        .within(Range.POSITIVE)));
        options.addAll(BladeStations.OPTIONS);
        options.addAll(BladeAirfoils.OPTIONS);
        options.addAll(List.of(
                Option.number("pitch", Dimension.ANGLE, "Turns the blade about its pitch axis.")
                        .within(HALF_TURN),
                Option.number(
                                "bladeAngle",
                                Dimension.ANGLE,
                                "Turns the blade until it has this angle at 75% of the radius.")
                        .within(HALF_TURN),
                Option.number("stackingPoint", Dimension.NONE, "The chord fraction that sweep and rake place.")
                        .within(Range.closed(0, 1))
                        .orElse(0.25),
                Option.group("proplet", PROPLET, "A small wing at each tip."),
                Option.choice("rotation", Sense.CLOCKWISE, "The way it turns, seen from behind."),
                Option.vector("origin", Dimension.LENGTH, "The centre of the hub.")
                        .orElse(Vec3.ZERO),
                Option.vector("axis", Dimension.NONE, "The direction of the shaft, pointing away from the thrust.")
                        .orElse(Vec3.X),
                Option.flag("mirror", false, "Gives a flow solver its image in y = 0 too, turning the other way.")));
        return List.copyOf(options);
    }

    @Override
    public int referenceRank() {
        return 10;
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        Faults faults = new Faults(name);
        if (settings.has("pitch") && settings.has("bladeAngle")) {
            faults.add(settings.fault(
                    "bladeAngle", "Both pitch and bladeAngle set the blade's angle.", "Give only one of them."));
        }
        if (!(settings.vector("axis").length() > 0)) {
            faults.add(settings.fault("axis", "The axis has no length.", "Give a direction such as [1, 0, 0]."));
        }
        Optional<BladeTable> table = faults.attempt(() -> BladeStations.read(name, settings, context));
        table.ifPresent(found -> requireSize(settings, found, faults));
        Optional<List<BladeAirfoils.Choice>> sections =
                table.flatMap(found -> faults.attempt(() -> new BladeAirfoils(name, context).read(settings, found)));
        faults.throwIfAny();
        return propeller(name, settings, table.orElseThrow(), sections.orElseThrow());
    }

    private static void requireSize(Settings settings, BladeTable table, Faults faults) {
        if (!settings.has("blades") && table.blades().isEmpty()) {
            faults.add(settings.fault("blades", "The number of blades is not given.", "Add it, as in blades: 2."));
        }
        if (!settings.has("diameter") && table.radius().isEmpty()) {
            faults.add(settings.fault("diameter", "The diameter is not given.", "Add it, as in diameter: 10 in."));
        }
    }

    private static Propeller propeller(
            String name, Settings settings, BladeTable table, List<BladeAirfoils.Choice> sections) {
        double radius = settings.has("diameter")
                ? settings.number("diameter") / 2
                : table.radius().orElseThrow();
        Map<Double, Profile> profiles = new TreeMap<>();
        sections.forEach(section -> profiles.put(section.radius(), section.profile()));
        BladeLoft loft = new BladeLoft(table, profiles, radius, settings.number("stackingPoint"));
        Optional<Proplet> proplet = Optional.of("proplet")
                .filter(settings::isGiven)
                .map(settings::group)
                .map(keys -> new Proplet(
                        radius * keys.number("length"), keys.number("cant"), keys.number("taper"), keys.number("toe")));
        Blade blade = loft.blade(settings.choice("rotation", Sense.class), proplet);
        double pitch = settings.has("bladeAngle")
                ? settings.number("bladeAngle") - loft.twist(REFERENCE_RADIUS)
                : settings.has("pitch") ? settings.number("pitch") : 0;
        Rotor rotor = new Rotor(
                name,
                settings.has("blades")
                        ? settings.integer("blades")
                        : table.blades().orElseThrow(),
                radius,
                settings.vector("origin"),
                settings.vector("axis").unit(),
                blade.pitched(pitch));
        return new Propeller(
                rotor,
                sections.stream()
                        .map(section -> new SectionData.Source(
                                loft.span(blade, section.radius()),
                                section.data(),
                                section.polars(),
                                section.constants()))
                        .toList(),
                settings.flag("mirror") && rotor.centre().y() != 0);
    }
}

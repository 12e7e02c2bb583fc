package org.kutta.geometry.part;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.shape.Disk;
import org.osgi.service.component.annotations.Component;

/** The {@code disk} component: a propeller or fan whose blades are not described. */
@Component(service = PartType.class)
public final class DiskType implements PartType {
    @Override
    public String id() {
        return "disk";
    }

    @Override
    public String summary() {
        return "A disk at right angles to x, which an actuator-disk condition loads.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.vector("origin", Dimension.LENGTH, "Its centre.").orElse(Vec3.ZERO),
                Option.number("diameter", Dimension.LENGTH, "Its diameter.")
                        .within(Range.POSITIVE)
                        .required(),
                BodyType.MIRROR);
    }

    @Override
    public int referenceRank() {
        return 1;
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        Vec3 origin = settings.vector("origin");
        return new Disk(
                name,
                origin,
                settings.number("diameter") / 2,
                settings.flag(BodyType.MIRROR.name()) && origin.y() != 0);
    }
}

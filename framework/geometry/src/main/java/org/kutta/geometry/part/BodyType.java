package org.kutta.geometry.part;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.shape.Body;
import org.osgi.service.component.annotations.Component;

/** The {@code body} component: fuselages, pods, booms and tanks. */
@Component(service = PartType.class)
public final class BodyType implements PartType {
    static final Option MIRROR =
            Option.flag("mirror", true, "Adds the image in y = 0, if the origin is off that plane.");

    @Override
    public String id() {
        return "body";
    }

    @Override
    public String summary() {
        return "A fuselage or pod, revolved from a profile or lofted through cross-sections.";
    }

    @Override
    public List<Option> options() {
        List<Option> options = new ArrayList<>(BodyOutline.OPTIONS);
        options.add(Option.vector("origin", Dimension.LENGTH, "Added to the body's coordinates.")
                .orElse(Vec3.ZERO));
        options.add(MIRROR);
        return List.copyOf(options);
    }

    @Override
    public int referenceRank() {
        return 20;
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        Vec3 origin = settings.vector("origin");
        return new Body(
                name, BodyOutline.read(name, settings, origin), settings.flag(MIRROR.name()) && origin.y() != 0);
    }
}

package org.kutta.propfan.core.section;

import java.util.List;
import java.util.function.Function;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.rotor.SectionData;
import org.osgi.service.component.annotations.Component;

/** Section data from the user's polars. */
@Component(service = SectionData.class)
public final class ImportedPolars implements SectionData {
    @Override
    public String id() {
        return "section.polars";
    }

    @Override
    public String summary() {
        return "imported polars";
    }

    @Override
    public Function<Airfoil, Model> prepare(Source source) {
        if (source.polars().isEmpty()) {
            throw new InputException(
                    Diagnostic.error(id() + " needs polars.", "Add polars, or leave sectionData out."));
        }
        List<PolarGroup> groups = PolarGroup.byMach(source.polars());
        return outline -> {
            Transonic rules = Transonic.of(SectionShape.of(outline));
            double trusted = rules.divergence() - Transonic.CRITICAL_MARGIN;
            return new TabulatedModel(
                    groups,
                    rules,
                    Math.max(trusted, groups.get(groups.size() - 1).mach()),
                    0);
        };
    }
}

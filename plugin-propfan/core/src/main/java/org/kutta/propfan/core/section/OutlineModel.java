package org.kutta.propfan.core.section;

import org.kutta.api.rotor.SectionData;
import org.osgi.service.component.annotations.Component;

/** Section data estimated for any conventional outline, such as the NACA four-digit sections. */
@Component(service = SectionData.class)
public final class OutlineModel extends FamilyModel {
    @Override
    public String id() {
        return "section.outline";
    }

    @Override
    public String summary() {
        return "an estimate from the airfoil's outline";
    }

    @Override
    Traits traits() {
        return new Traits(0.93, 0.4, 6, 0.8, 0.18);
    }
}

package org.kutta.propfan.core.section;

import org.kutta.api.rotor.SectionData;
import org.osgi.service.component.annotations.Component;

/** Section data estimated for the Clark Y family, whose camber grows with its thickness. */
@Component(service = SectionData.class)
public final class ClarkYModel extends FamilyModel {
    @Override
    public String id() {
        return "section.clark-y";
    }

    @Override
    public String summary() {
        return "a model of the Clark Y family, in place of measured tables";
    }

    @Override
    Traits traits() {
        return new Traits(1, 0.4, 6, 0.7, 0.18);
    }
}

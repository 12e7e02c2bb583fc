package org.kutta.propfan.core.section;

import org.kutta.api.rotor.SectionData;
import org.osgi.service.component.annotations.Component;

/** Section data estimated for the NACA 16-series, with its sharp nose, long laminar run and steep tail. */
@Component(service = SectionData.class)
public final class Naca16Model extends FamilyModel {
    @Override
    public String id() {
        return "section.naca16";
    }

    @Override
    public String summary() {
        return "a model of the NACA 16-series, in place of measured tables";
    }

    @Override
    Traits traits() {
        return new Traits(0.74, 0.55, 3, 0.3, 0.06);
    }
}

package org.kutta.transonic.adaptive;

import org.kutta.api.Vec3;
import org.kutta.geometry.cut.CutCells;
import org.kutta.transonic.core.Bounds;

/**
 * The sides of the lattice, which lie many sizes of the vehicle away. In a subsonic stream the potential decays there as a source's
 * does in Prandtl and Glauert's equation, and leaves unchanged downstream. In a supersonic one it is zero upstream, and waves leave
 * by the other sides.
 */
final class FarField {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private FarField() {}

    static void addTo(Terms terms, Model model, Elements elements) {
        CutCells cells = elements.cells;
        for (int aperture = 0; aperture < cells.apertures(); aperture++) {
            int side = cells.side(aperture);
            if (cells.to(aperture) >= 0 || (side == 2 && model.skin.isHalf())) {
                continue;
            }
            int e = cells.from(aperture);
            Vec3 size = elements.box(e).size();
            int first = (side / 2 + 1) % 3;
            int second = (side / 2 + 2) % 3;
            for (int n = 0; n < 4; n++) {
                double spread = cells.isCut(e) ? 0 : GAUSS;
                Vec3 point = cells.centre(aperture)
                        .plus((n % 2 == 0 ? spread : -spread) * Bounds.along(size, first), Bounds.unit(first))
                        .plus((n < 2 ? spread : -spread) * Bounds.along(size, second), Bounds.unit(second));
                add(terms, model, elements, e, point, cells.areaVector(aperture).times(0.25));
            }
        }
    }

    private static void add(Terms terms, Model model, Elements elements, int e, Vec3 point, Vec3 area) {
        Form value = elements.value(e, point);
        double excess = model.flow.mach() * model.flow.mach() - 1;
        if (excess < 0) {
            Vec3 offset = point.minus(model.skin.bounds().centre());
            double squared = offset.y() * offset.y() + offset.z() * offset.z() - offset.x() * offset.x() / excess;
            terms.add(value, value, area.x() > 0 ? 0 : offset.dot(area) / squared);
        } else if (area.x() < 0) {
            terms.add(value, value, Terms.PENALTY * area.length() / elements.width(e));
        } else {
            terms.add(
                    value,
                    elements.derivative(e, point, model.stream),
                    area.length() * (area.x() > 0 ? excess : Math.sqrt(excess)));
        }
    }
}

package org.kutta.numerics.loads;

import java.util.List;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;

/** The table {@code boundary-layer} of a flow solver, with a row for each strip. */
public final class LayerTable {
    private final Table.Builder table = Table.builder(
            "boundary-layer",
            "Boundary layer by strip",
            List.of(
                    SpanTables.PART,
                    new Quantity("y", "m", Quantity.Frame.VEHICLE, "Spanwise position"),
                    Quantity.wind("cdf", "Section friction drag coefficient"),
                    Quantity.wind("cdProfile", "Section friction and form drag coefficient, by Squire and Young"),
                    Quantity.of("transitionUpper", "", "Chord fraction of upper transition"),
                    Quantity.of("transitionLower", "", "Chord fraction of lower transition"),
                    Quantity.of("separated", "", "Share of the points at which the turbulent layer is separated")));

    public void add(String part, double y, double chord, StripLayer layer) {
        table.row(
                part,
                y,
                layer.frictionDrag() / chord,
                layer.drag() / chord,
                layer.upperTransition(),
                layer.lowerTransition(),
                layer.separatedFraction());
    }

    public Table build() {
        return table.plot(new Table.Plot("Viscous drag", "y", "cdProfile", SpanTables.PART.name(), false))
                .build();
    }
}

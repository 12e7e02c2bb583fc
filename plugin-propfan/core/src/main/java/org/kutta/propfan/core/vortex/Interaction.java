package org.kutta.propfan.core.vortex;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.method.NotConverged;

/** The loads on a blade as the blades and wakes of the other rotors on its shaft go by. */
final class Interaction {
    private static final List<Quantity> COLUMNS = List.of(
            Quantity.of("rotor", "", "Component"),
            Quantity.of(
                    "passage",
                    "deg",
                    "How far the other rotor's first blade is ahead of this one, in this rotor's direction"),
            Quantity.of("thrust", "N", "Thrust of one blade"),
            Quantity.of("torque", "N*m", "Torque of one blade"));

    private Interaction() {}

    /** The loads repeat with each blade of the other rotor, whatever the two counts and speeds. */
    static void addTo(Result.Builder result, List<Shaft> shafts, Vortices vortices) {
        List<Shaft> pairs =
                shafts.stream().filter(shaft -> shaft.rows().size() == 2).toList();
        if (pairs.isEmpty()) {
            return;
        }
        Table.Builder table = Table.builder("interaction", "Loads of one blade as the other rotor passes", COLUMNS)
                .plot(new Table.Plot("Blade thrust as the other rotor passes", "passage", "thrust", "rotor", false));
        try {
            for (Shaft shaft : pairs) {
                addRows(table, shaft, 0, vortices);
                addRows(table, shaft, 1, vortices);
            }
            result.table(table.build());
        } catch (NotConverged failure) {
            result.diagnostic(Diagnostic.warning(
                    "The loads as the rotors pass each other did not settle, so their table is left out. The mean loads stand.",
                    "Try a larger core."));
        }
    }

    private static void addRows(Table.Builder table, Shaft shaft, int index, Vortices vortices) {
        Row row = shaft.rows().get(index);
        Row other = shaft.rows().get(1 - index);
        int positions = Influence.positions(other, vortices);
        for (int k = 0; k < positions; k++) {
            double angle = 2 * Math.PI * k / (positions * other.rotor().blades());
            RowLoads loads = new RowLoads(
                    row, List.of(shaft.passing(index, row.rotor().sense().sign() * angle)));
            int blades = row.rotor().blades();
            table.row(row.rotor().name(), Math.toDegrees(angle), loads.thrust() / blades, loads.torque() / blades);
        }
    }
}

package org.kutta.kernel.run;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.kernel.input.Findings;

/** Bounds what a long sweep keeps in memory. Values and diagnostics are always kept; the bulk is already on disk. */
final class Retention {
    private static final int MESH_POINTS = 24;
    private static final long MESH_CELLS = 500_000;
    private static final long TABLE_CELLS = 1_000_000;

    // Roughly what the objects of a point take, and those of each of its values or messages.
    private static final long POINT_BYTES = 650;
    private static final long ITEM_BYTES = 160;

    /** The share of the heap that they may fill. Beyond it the collector takes all the time, and never gives up. */
    private static final double HEAP_SHARE = 0.7;

    private final Set<String> kinds = new HashSet<>();
    private int meshPoints;
    private long meshCells;
    private long tableCells;

    /** Says so if that many results like this one could not be kept. */
    static Optional<Diagnostic> shortage(int points, Result first) {
        long bytes = points
                * (POINT_BYTES
                        + ITEM_BYTES
                                * (first.values().size() + first.diagnostics().size()));
        return bytes <= HEAP_SHARE * Runtime.getRuntime().maxMemory()
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                        "The values of " + points + " points need a heap of about "
                                + Math.round(bytes / HEAP_SHARE / 1e6) + " MB.",
                        "Split the sweep, or give Java more memory, as in KUTTA_OPTS=-Xmx32g."));
    }

    /** Returns what is to be kept of a result. The first of each kind, such as a method's, is kept whole. */
    Result keep(String kind, Result result, Findings findings) {
        for (FieldMesh mesh : result.meshes()) {
            meshCells += mesh.cells();
        }
        for (Table table : result.tables()) {
            tableCells += (long) table.rows().size() * table.columns().size();
        }
        for (History history : result.histories()) {
            tableCells += history.residuals().size();
        }
        meshPoints += result.meshes().isEmpty() ? 0 : 1;
        if (result.status() == Status.CONVERGED && kinds.add(kind)) {
            return result;
        }
        Result.Builder kept =
                result.toBuilder().clearOutputs().clearAttachments().restart(new byte[0]);
        if ((meshPoints > MESH_POINTS || meshCells > MESH_CELLS)
                && !result.meshes().isEmpty()) {
            kept.clearMeshes();
            findings.add(Diagnostic.note(
                    "The report shows fields for the first points only; the VTK files hold the others."));
        }
        if (tableCells > TABLE_CELLS) {
            kept.clearTables().clearHistories();
            if (!result.tables().isEmpty()) {
                findings.add(Diagnostic.note(
                        "The report shows tables for the first points only; the CSV files hold the others."));
            }
        }
        return kept.build(result.status());
    }
}

package org.kutta.panel.vortex;

import org.kutta.api.input.Settings;

/** The numbers of panels on one side: rows along the wing and its near wake, and columns across the wing and its free sheet. */
record Counts(int wingRows, int wakeRows, int wingColumns, int sheetColumns) {
    static Counts of(Configuration configuration, Settings options, boolean separated) {
        double refinement = configuration.refinement();
        Spacing given = configuration.spacing();
        String sheet = Keys.SHEET_COLUMNS.name();
        int sheetColumns = options.has(sheet) ? options.integer(sheet) : scaled(9, refinement);
        return new Counts(
                given.rows().isEmpty() ? scaled(12, refinement) : given.rows().size() - 1,
                scaled(3, refinement),
                given.columns().isEmpty()
                        ? scaled(12, refinement)
                        : given.columns().size() - 1,
                separated ? sheetColumns : 0);
    }

    private static int scaled(int medium, double refinement) {
        return (int) Math.round(medium * refinement + 1e-3);
    }

    int rows() {
        return wingRows + wakeRows;
    }

    boolean separated() {
        return sheetColumns > 0;
    }

    /** Counts the columns of wing, free sheet and fed sheet. */
    int columns() {
        return wingColumns + (separated() ? sheetColumns + 1 : 0);
    }

    /** Counts the unknowns of a sheet's cross-section: an angle for each segment, and the lengths of free and fed sheet. */
    int cutSize() {
        return separated() ? sheetColumns + 2 : 0;
    }
}

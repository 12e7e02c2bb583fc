package org.kutta.runtime.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kutta.api.Diagnostic;

/** Columns of text, aligned. Numbers are aligned right and the rest left. */
final class TextTable {
    private final String indent;
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> numeric = new HashSet<>();

    TextTable(String indent) {
        this.indent = indent;
    }

    void row(Object... cells) {
        add(Arrays.asList(cells));
    }

    void add(List<?> cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            if (cell instanceof Number) {
                numeric.add(row.size());
            }
            row.add(cell instanceof Double number ? number(number) : Terminal.printable(cell.toString()));
        }
        rows.add(row);
    }

    static String number(double value) {
        return Diagnostic.number(value).replace('E', 'e');
    }

    @Override
    public String toString() {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(column, Math.max(widths.get(column), row.get(column).length()));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths.get(column) - cell.length());
                if (widths.get(column) > 0) {
                    line.append(numeric.contains(column) ? padding + cell : cell + padding)
                            .append("  ");
                }
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}

package org.kutta.formats.cases;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of a delimited table. Unlike free-format fields, cells may be empty and may hold blanks. */
final class Cells {
    /** Stands for any run of blanks. */
    static final char BLANKS = ' ';

    private Cells() {}

    /** Returns the cells, stripped and unquoted, without the empty ones at the end. A comment line has none. */
    static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        String text = isComment(line) ? "" : separator == BLANKS ? line.strip() : line;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && quoted && text.startsWith("\"\"", i)) {
                cell.append(text.charAt(i++));
            } else if (c == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (quoted || c != separator) {
                cell.append(c);
            } else if (separator != BLANKS || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        cells.add(cell.toString().strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** A spreadsheet's error, such as {@code #DIV/0!}, is a cell and no comment. */
    private static boolean isComment(String line) {
        String text = line.strip();
        return text.startsWith("#") && !text.matches("(?s)#(N/A|NV|##+[,;\\t]|[A-Z/0]+[!?]).*");
    }
}

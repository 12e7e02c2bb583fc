package org.kutta.formats.text;

/** Makes users' text safe for formats that give it one line. */
public final class Lines {
    private Lines() {}

    /** Returns the text on one line of at most the given length. */
    public static String single(String text, int longest) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), longest); i++) {
            line.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return line.toString().strip();
    }
}

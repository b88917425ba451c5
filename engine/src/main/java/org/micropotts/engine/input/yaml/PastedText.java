package org.micropotts.engine.input.yaml;

import java.util.ArrayList;
import java.util.List;

/** Undoes what web pages, word processors and chat programs do to YAML, where only one reading is possible. */
final class PastedText {
    private PastedText() {}

    /** The text with the same lines, so that faults keep their line numbers. */
    static String mend(String text) {
        String mended = text;
        if (mended.contains("```")) {
            mended = mended.replaceAll("(?m)^```\\w* *$", "");
        }
        if (hasAny(mended, "\u200b\ufeff")) {
            mended = mended.replaceAll("[\u200b\ufeff]", "");
        }
        if (hasAny(mended, "\u00a0\u202f\u3000")) {
            // Between two letters or digits the character may be part of a file name, so it stays.
            mended = mended.replaceAll(
                    "(?<![\\p{L}\\p{N}])[\u00a0\u202f\u3000]|[\u00a0\u202f\u3000](?![\\p{L}\\p{N}])", " ");
        }
        if (hasAny(mended, "“„‘")) {
            mended = mended.replaceAll("(?<=: )[“„‘]([^“„‘”’'\"\n]*)[”“’](?= *(?:[,}#\n]|$))", "'$1'");
        }
        return hasAny(mended, "\t") ? withoutTabs(mended) : mended;
    }

    /** Tabs as indentation have one meaning only if no line is indented by spaces. */
    private static String withoutTabs(String text) {
        List<String> lines = new ArrayList<>();
        boolean tabs = false;
        boolean spaces = false;
        for (String line : text.split("\n", -1)) {
            String content = line.stripLeading();
            String indent = content.isEmpty() || content.startsWith("#")
                    ? ""
                    : line.substring(0, line.length() - content.length());
            tabs |= indent.contains("\t");
            spaces |= indent.contains(" ");
            lines.add(indent + content.replace('\t', ' '));
        }
        String joined = String.join("\n", lines);
        return tabs && spaces ? joined : joined.replace("\t", "  ");
    }

    private static boolean hasAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}

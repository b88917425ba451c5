package org.micropotts.engine.input.yaml;

import java.util.Collection;
import java.util.Optional;

/** Compares the names that users type with the valid ones. */
public final class Names {
    private static final int LONGEST = 80;

    private Names() {}

    /** Whether two names differ at most in case and in {@code -}, {@code _} or spaces. */
    public static boolean same(String one, String other) {
        return one.equals(other) || folded(one).equals(folded(other));
    }

    /** The name in lower case and without separators, for comparison. */
    public static String folded(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ("-_ \u00a0\u2010\u2011\u2013".indexOf(c) < 0) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    /** A Java name as a key: {@code spreadArea} and {@code SPREAD_AREA} give {@code spread-area}. */
    public static String kebab(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (i > 0 && Character.isUpperCase(c) && Character.isLowerCase(name.charAt(i - 1))) {
                key.append('-');
            }
            key.append(c == '_' ? '-' : Character.toLowerCase(c));
        }
        return key.toString();
    }

    /** The valid name that equals a typed one, ignoring case and separators. */
    public static Optional<String> match(String typed, Collection<String> valid) {
        if (valid.contains(typed)) {
            return Optional.of(typed);
        }
        String folded = folded(typed);
        for (String name : valid) {
            if (folded(name).equals(folded)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    /** The end of a message on an unknown name: the nearest valid one, or else all of them. */
    public static String advice(String typed, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "; expected none";
        }
        return nearest(typed, valid)
                .map(name -> "; did you mean '" + name + "'?")
                .orElseGet(() -> "; expected one of " + String.join(", ", valid));
    }

    /** The valid name of which the typed one is a misspelling or a part. */
    public static Optional<String> nearest(String typed, Collection<String> valid) {
        String folded = folded(typed);
        if (folded.length() > LONGEST) {
            return Optional.empty();
        }
        int slips = Math.min(3, (folded.length() + 1) / 3);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String name : valid) {
            String other = folded(name);

            boolean part =
                    Math.min(folded.length(), other.length()) > 3 && (other.contains(folded) || folded.contains(other));
            if (!part && Math.abs(folded.length() - other.length()) > slips) {
                continue;
            }
            int distance = distance(folded, other);
            if (distance < least && (distance <= slips || part)) {
                least = distance;
                nearest = name;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The number of insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}

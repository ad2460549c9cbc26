package org.tieline.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** A question that suggests the nearest of the known words, or {@code otherwise} if none is near. */
    public static String suggest(String word, Collection<String> known, String otherwise) {
        return nearest(word, known)
                .map(near -> "did you mean " + Text.quoted(near)
                        + (looksAlike(word, near)
                                ? ", which looks the same but is made of other Unicode characters?"
                                : "?"))
                .orElse(otherwise);
    }

    /** Refuses a word that is none of the choices, and offers the nearest or all of them. */
    public static String notOneOf(String word, List<String> choices) {
        return Text.quoted(word) + " is not known; " + suggest(word, choices, "the choices are " + Text.names(choices));
    }

    /** The known word that is a few slips of the finger away, or failing that, one that the word starts with. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = plain(word);
        int allowed = Math.min(3, (typed.length() + 1) / 3);
        String best = null;
        int least = allowed + 2;
        for (String candidate : known) {
            String other = plain(candidate);
            int slips = typed.equals(other) ? 0 : allowed + 2;
            if (slips > 0 && typed.length() <= 64 && Math.abs(typed.length() - other.length()) <= allowed) {
                int distance = distance(typed, other);
                slips = distance <= allowed ? distance : slips;
            }
            if (Math.min(typed.length(), other.length()) >= 3 && (typed.startsWith(other) || other.startsWith(typed))) {
                slips = Math.min(slips, allowed + 1);
            }
            if (slips < least) {
                least = slips;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean looksAlike(String word, String other) {
        return !word.equals(other)
                && Normalizer.normalize(word, Normalizer.Form.NFC)
                        .equals(Normalizer.normalize(other, Normalizer.Form.NFC));
    }

    private static String plain(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace("_", "");
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] steps = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int replace = steps[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                steps[i][j] = Math.min(replace, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[from.length()][to.length()];
    }
}

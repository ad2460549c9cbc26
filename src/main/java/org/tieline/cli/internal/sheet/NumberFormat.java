package org.tieline.cli.internal.sheet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format says of a number: Excel keeps dates and times as counts of days. */
record NumberFormat(boolean date, boolean time, int digits, String currency) {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^]-]+)|(?<!\\[)(\\p{Sc})");

    static NumberFormat of(int id, @Nullable String code) {
        if (code == null) {
            // Formats that are built in for East Asian locales have a number but no code.
            boolean time = id >= 32 && id <= 35;
            return new NumberFormat(!time && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)), time, 0, "");
        }
        String lower = code.toLowerCase(Locale.ROOT);
        String bare = LITERALS.matcher(lower).replaceAll("");
        boolean time = bare.contains("h") || bare.contains("s") || bare.contains("[m");
        boolean date = bare.contains("y") || bare.contains("d") || (!time && bare.contains("m"));
        Matcher sign = CURRENCY.matcher(code);
        String currency = !sign.find() ? "" : sign.group(1) != null ? sign.group(1) : sign.group(2);
        return new NumberFormat(date, time, code.matches("0{2,40}") ? code.length() : 0, currency);
    }
}

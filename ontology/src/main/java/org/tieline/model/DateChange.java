package org.tieline.model;

import java.util.Locale;

/** One of an order's dates, which the problem gives as {@code from}, is to be {@code to}. */
public record DateChange(String order, Field field, long from, long to) {
    /** A date of an order. */
    public enum Field {
        /** A release after the start of a started order makes it start again. */
        RELEASE,
        DUE,
        DEADLINE,
        /** The start to which the order is pinned. */
        PIN;

        /** The name used in files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

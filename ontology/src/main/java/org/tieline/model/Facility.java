package org.tieline.model;

import java.util.List;

/** A site that makes orders. Its {@code kind} is {@link #SHOP}, {@link #LINE} or one that a plug-in adds. */
public record Facility(String id, String kind, long capacity, List<Downtime> downtime, Settings settings) {
    /** The kind that runs orders side by side while their demands fit its capacity. */
    public static final String SHOP = "shop";

    /** The kind that runs one order at a time, with setups. {@link Line} makes and reads its settings. */
    public static final String LINE = "line";

    public Facility {
        downtime = List.copyOf(downtime);
    }

    /** A shop. */
    public static Facility shop(String id, long capacity, Downtime... downtime) {
        return new Facility(id, SHOP, capacity, List.of(downtime), Settings.NONE);
    }

    /** Whether this facility is a shop. */
    public boolean isShop() {
        return kind.equals(SHOP);
    }

    /** Whether this facility is a line. */
    public boolean isLine() {
        return kind.equals(LINE);
    }
}

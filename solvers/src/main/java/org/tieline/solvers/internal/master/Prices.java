package org.tieline.solvers.internal.master;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.internal.message.Row;
import org.tieline.internal.message.Term;
import org.tieline.solvers.internal.Knob;

/**
 * What the {@link Market} pays for each order: its least cost plus a premium for the capacity that it needs. Premiums
 * move by a part of their own size, so nothing here depends on the units of cost or time. Not thread-safe.
 */
final class Prices {
    private static final double SIZE_PART = Knob.get("sizePart", 0.03);

    private final Catalog catalog;
    private final double[] size;
    private final double[] usage;
    private final double[] base;
    private final double[] premium;
    private double mean;

    Prices(Catalog catalog) {
        this.catalog = catalog;
        size = sizes(catalog);
        usage = new double[catalog.columns()];
        base = new double[catalog.orders()];
        premium = new double[catalog.orders()];
        Arrays.setAll(base, order -> catalog.leastCost(order));
    }

    /** How much of its site each column takes by the first quoted row that names it, where 1 is about usual. */
    private static double[] sizes(Catalog catalog) {
        double[] size = new double[catalog.columns()];
        for (int site = 0; site < catalog.sites(); site++) {
            for (Row row : catalog.quote(site).rows()) {
                double room = Math.max(1, row.perShare() > 0 ? row.perShare() : row.limit());
                for (Term term : row.terms()) {
                    int column = catalog.column(site, term.way());
                    size[column] = size[column] > 0 ? size[column] : Math.max(0, term.amount()) / room;
                }
            }
        }
        double usual = Arrays.stream(size).filter(part -> part > 0).average().orElse(1);
        Arrays.setAll(size, column -> size[column] / usual);
        return size;
    }

    /** Starts again from the relaxation's prices, or without those from the columns' sizes. */
    void reset(Optional<Duals> duals) {
        double used = 0;
        double spread = 0;
        for (int column = 0; column < usage.length; column++) {
            usage[column] = duals.isPresent() ? Math.max(0, duals.get().usage(column)) : 0;
            used += usage[column] / usage.length;
            spread += (catalog.cost(column) - base[catalog.order(column)]) / usage.length;
        }
        double unit = used > 0 ? SIZE_PART * used : spread > 0 ? 0.2 * spread : 1;
        Arrays.setAll(usage, column -> usage[column] + unit * size[column]);
        for (int order = 0; order < premium.length; order++) {
            double least = IntStream.of(catalog.columnsOf(order))
                    .mapToDouble(column -> catalog.cost(column) + usage[column])
                    .min()
                    .orElse(0);
            premium[order] = least - base[order];
        }
        mean = Math.max(unit * 0.1, Arrays.stream(premium).average().orElse(0));
        Arrays.setAll(premium, order -> Math.max(premium[order], 0.01 * mean));
    }

    double price(int order) {
        return base[order] + premium[order];
    }

    /** What a site earns by taking a column. */
    double prize(int column) {
        int order = catalog.order(column);
        return base[order] - catalog.cost(column) + premium[order];
    }

    /** The price of the capacity that a column uses. */
    double usage(int column) {
        return usage[column];
    }

    /** The unit in which an order's price moves. */
    double step(int order) {
        return (premium[order] + mean) / 2;
    }

    /** Moves an order's price by so many of its steps. */
    void move(int order, double steps) {
        premium[order] = Math.min(1e30, Math.max(0.01 * mean, premium[order] + steps * step(order)));
    }
}

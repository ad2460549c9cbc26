package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.model.Placement;

/**
 * Where the master would put orders if no site objected. It settles what the objective leaves open.
 *
 * @param standing the site of each order that has been awarded before
 * @param price what an order costs at a site, by their ids, even if the book's objective takes no notice of cost
 */
public record Leaning(Map<String, String> standing, ToLongBiFunction<String, String> price) {
    /** The leaning towards the sites of these rows, with no prices but the book's own. */
    public static Leaning towards(List<Placement> rows) {
        return new Leaning(
                rows.stream().collect(Collectors.toMap(Placement::order, Placement::facility)), (order, site) -> 0);
    }

    /** Each lot at its standing site, or else at its cheapest, or else at the one that has fewest orders so far. */
    Assignment assignment(Catalog catalog) {
        List<List<Integer>> ways = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(catalog.sites())
                .toList();
        List<List<Integer>> lots = new ArrayList<>(catalog.lots());
        lots.sort(
                Comparator.comparing(lot -> lot.stream().noneMatch(order -> standing.containsKey(id(catalog, order)))));
        long value = 0;
        for (List<Integer> lot : lots) {
            ToLongFunction<Integer> moves = site -> lot.stream()
                    .filter(order -> !standing.getOrDefault(id(catalog, order), catalog.siteId(site))
                            .equals(catalog.siteId(site)))
                    .count();
            ToLongFunction<Integer> cost = site -> lot.stream()
                    .mapToLong(order -> catalog.cost(cheapest(catalog, order, site)))
                    .sum();
            ToLongFunction<Integer> paid = site -> lot.stream()
                    .mapToLong(order -> price.applyAsLong(id(catalog, order), catalog.siteId(site)))
                    .sum();
            int site = IntStream.of(catalog.columnsOf(lot.get(0)))
                    .mapToObj(catalog::site)
                    .min(Comparator.comparingLong(moves)
                            .thenComparingLong(cost)
                            .thenComparingLong(paid)
                            .thenComparingInt(other -> ways.get(other).size()))
                    .orElseThrow();
            lot.forEach(order -> ways.get(site).add(catalog.way(cheapest(catalog, order, site))));
            value += cost.applyAsLong(site);
        }
        List<Load> loads = IntStream.range(0, catalog.sites())
                .mapToObj(site -> new Load(site, ways.get(site)))
                .toList();
        return new Assignment(loads, Collections.nCopies(catalog.sites(), 0L), value);
    }

    private static int cheapest(Catalog catalog, int order, int site) {
        return IntStream.of(catalog.columnsOf(order))
                .filter(column -> catalog.site(column) == site)
                .boxed()
                .min(Comparator.comparingLong(catalog::cost))
                .orElseThrow();
    }

    private static String id(Catalog catalog, int order) {
        return catalog.problem().orders().get(order).id();
    }
}

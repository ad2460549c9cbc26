package org.tieline.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tieline.internal.json.LineSettings;
import org.tieline.model.Changeover;
import org.tieline.model.Facility;
import org.tieline.model.Line;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Setup;

/** The rules that make a line's table of setups well-formed. */
final class SetupTables {
    private SetupTables() {}

    static void validate(Problem problem, Facility facility, Validation.Entry entry) {
        LineSettings settings = LineSettings.read(facility, "facilities[" + entry.position() + "]");
        Line line = settings.line();
        line.defaultSetup().ifPresent(setup -> numbers(entry, "defaultSetup", setup));
        Map<Optional<String>, Set<String>> listed = new HashMap<>();
        for (int k = 0; k < line.changeovers().size(); k++) {
            Changeover change = line.changeovers().get(k);
            String field = "setups[" + k + "]";
            change.from().ifPresent(from -> entry.name(field + ".from", from));
            entry.name(field + ".to", change.to());
            numbers(entry, field, change.setup());
            if (change.from().equals(Optional.of(change.to()))
                    && !change.setup().equals(Setup.NONE)) {
                throw entry.flaw(
                        field,
                        "there is no setup within the family " + Text.quoted(change.to())
                                + "; remove this entry, and add its time to the orders' durations");
            }
            if (!listed.computeIfAbsent(change.from(), from -> new HashSet<>()).add(change.to())) {
                throw entry.flaw(field, pair(change.from(), change.to()) + " is listed twice; remove one");
            }
        }
        if (settings.hasTable() && line.defaultSetup().isEmpty()) {
            requireEveryPair(families(problem, facility.id()), listed, entry);
        }
    }

    private static void numbers(Validation.Entry entry, String field, Setup setup) {
        entry.number(field + ".time", setup.time());
        entry.number(field + ".cost", setup.cost());
    }

    /** The families that may take time on a line, each with its first order. */
    private static Map<String, String> families(Problem problem, String line) {
        Map<String, String> families = new LinkedHashMap<>();
        for (Order order : problem.orders()) {
            if (order.optionAt(line).map(Option::duration).orElse(0L) > 0
                    && order.pin().facility().orElse(line).equals(line)) {
                order.family().ifPresent(family -> families.putIfAbsent(family, order.id()));
            }
        }
        return families;
    }

    private static void requireEveryPair(
            Map<String, String> families, Map<Optional<String>, Set<String>> listed, Validation.Entry entry) {
        families.forEach((from, first) -> families.forEach((to, second) -> {
            if (!from.equals(to)
                    && !listed.getOrDefault(Optional.of(from), Set.of()).contains(to)) {
                throw entry.flaw(
                        "setups",
                        pair(Optional.of(from), to) + " is missing, and the orders " + Text.quoted(first) + " and "
                                + Text.quoted(second) + " can meet here; add it, or give a \"defaultSetup\"");
            }
        }));
    }

    private static String pair(Optional<String> from, String to) {
        return from.map(family -> "the setup from " + Text.quoted(family)).orElse("the first setup") + " to "
                + Text.quoted(to);
    }
}

package org.tieline.internal.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tieline.internal.mill.MillValidation;
import org.tieline.model.InvalidInputException;
import org.tieline.model.mill.CustomerOrder;
import org.tieline.model.mill.Group;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.MillProblem;

/** Reads the fields of a mill or a group, and their types. What they must mean together is left to validation. */
public final class MillReader {
    private static final List<String> PARTS = List.of("products", "machines", "activities");
    private static final List<String> TOP =
            List.of("name", "periods", "products", "machines", "activities", "mills", "orders", "id", "format");
    private static final List<String> MEMBER = List.of("id", "products", "machines", "activities");
    private static final List<String> ORDER = List.of("id", "product", "quantity", "due", "mills");

    private final Predicate<String> remote;
    private final boolean ordersRequired;
    private final MillParts.Allowance allowance = new MillParts.Allowance();

    private MillReader(Predicate<String> remote, boolean ordersRequired) {
        this.ordersRequired = ordersRequired;
        this.remote = remote;
    }

    /**
     * Reads a file, without validating it.
     *
     * @param remote which mills need nothing but their id
     */
    public static MillProblem read(Path file, Predicate<String> remote) {
        return JsonFile.read(file, new MillReader(remote, true)::problem);
    }

    /** Reads and validates a site's own file. Orders are left out, as they come from the master. */
    public static MillProblem readSite(Path file) {
        MillProblem read = JsonFile.read(file, new MillReader(id -> true, false)::problem);
        MillProblem problem =
                read instanceof Group ? new Group(read.name(), read.periods(), read.mills(), List.of()) : read;
        try {
            MillValidation.validate(problem, Set.of());
        } catch (InvalidInputException e) {
            throw JsonFile.locate(file, e);
        }
        return problem;
    }

    private MillProblem problem(JsonInput in) throws IOException {
        String name = "";
        Optional<String> id = Optional.empty();
        int periods = 0;
        MillParts parts = new MillParts(allowance);
        List<Mill> mills = List.of();
        List<CustomerOrder> orders = List.of();
        boolean group = false;
        Fields fields = in.object("a mill or a group", TOP);
        while (fields.next()) {
            group |= fields.name().equals("mills") || fields.name().equals("orders");
            if (group && (parts.any() || PARTS.contains(fields.name()))) {
                throw in.error("a file holds either one mill, with \"products\", \"machines\" and \"activities\", or a"
                        + " group, with \"mills\" and \"orders\"; give one mill's orders as its products' \"demand\"");
            }
            switch (fields.name()) {
                case "format" -> in.format();
                case "name" -> name = in.text();
                case "id" -> id = Optional.of(in.text());
                case "periods" -> periods = MillParts.period(in);
                case "products", "machines", "activities" -> parts.read(fields.name(), in);
                case "mills" -> mills = allowance.list(in, this::member);
                case "orders" -> orders = allowance.list(in, this::order);
                case "facilities" -> throw in.error(ProblemKinds.IS_NETWORK);
                case "objective" ->
                    throw in.error("a mill is always planned for the fewest backorders, so remove this; if the file"
                            + " is a network of facilities, use \"tieline plan\"");
                case "status", "schedule" -> throw in.error("this looks like a result; give the problem's file here");
                default -> throw fields.unknown();
            }
        }
        fields.require("periods");
        if (!group) {
            if (parts.any() || !remote.test(id.orElse(name))) {
                PARTS.forEach(fields::require);
            }
            return parts.mill(id.orElse(name), periods);
        }
        fields.require("mills");
        if (ordersRequired) {
            fields.require("orders");
        }
        List<Mill> members = new ArrayList<>();
        for (Mill mill : mills) {
            members.add(new Mill(mill.name(), periods, mill.products(), mill.machines(), mill.activities()));
        }
        return new Group(id.orElse(name), periods, members, orders);
    }

    /** A group's mill, as yet without the horizon, which may come later in the file. */
    private Mill member(JsonInput in) throws IOException {
        String id = "";
        MillParts parts = new MillParts(allowance);
        Fields fields = in.object("a mill", MEMBER);
        while (fields.next()) {
            switch (fields.name()) {
                case "id" -> {
                    id = in.text();
                    in.owner("mill", id);
                }
                case "products", "machines", "activities" -> parts.read(fields.name(), in);
                default -> throw fields.unknown();
            }
        }
        fields.require("id");
        if (parts.any()) {
            PARTS.forEach(fields::require);
        } else if (!remote.test(id)) {
            throw in.error("this mill has nothing but its id; give it \"products\", \"machines\" and \"activities\","
                    + " or name it in --remote if it plans from a file of its own");
        }
        return parts.mill(id, 0);
    }

    private CustomerOrder order(JsonInput in) throws IOException {
        String id = "";
        String product = "";
        long quantity = 0;
        int due = 0;
        List<String> mills = List.of();
        Fields fields = in.object("a customer order", ORDER);
        while (fields.next()) {
            switch (fields.name()) {
                case "id" -> {
                    id = in.text();
                    in.owner("order", id);
                }
                case "product" -> product = in.text();
                case "quantity" -> quantity = in.whole();
                case "due" -> due = MillParts.period(in);
                case "mills" -> {
                    mills = allowance.list(in, JsonInput::text);
                    if (mills.isEmpty()) {
                        throw in.error("no mill may take this order; name one, or leave \"mills\" out to allow all");
                    }
                }
                case "options" -> throw in.error(ProblemKinds.IS_NETWORK);
                default -> throw fields.unknown();
            }
        }
        List.of("id", "product", "quantity", "due").forEach(fields::require);
        return new CustomerOrder(id, product, quantity, due, mills);
    }
}

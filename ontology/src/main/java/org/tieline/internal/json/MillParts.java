package org.tieline.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tieline.internal.Limits;
import org.tieline.internal.Text;
import org.tieline.model.mill.Activity;
import org.tieline.model.mill.Amount;
import org.tieline.model.mill.Lot;
import org.tieline.model.mill.Machine;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.Product;

/** Reads one mill's products, machines and activities. */
final class MillParts {
    private static final List<String> PRODUCT = List.of("id", "stock", "supply", "demand");
    private static final List<String> LOT = List.of("period", "quantity");
    private static final List<String> MACHINE = List.of("id", "unavailable");
    private static final List<String> ACTIVITY = List.of("id", "duration", "machines", "consumes", "produces");

    /** Counts the entries of all the lists in a file, so that no file can fill the memory. */
    static final class Allowance {
        private int left = Limits.MAX_ENTRIES;

        <T> List<T> list(JsonInput in, JsonFile.Reading<T> item) throws IOException {
            return in.list(Integer.MAX_VALUE, entry -> {
                take(entry);
                return item.read(entry);
            });
        }

        void take(JsonInput in) {
            if (--left < 0) {
                throw in.error(
                        "the file has more than " + Text.grouped(Limits.MAX_ENTRIES) + " entries; split the problem");
            }
        }
    }

    private final Allowance allowance;
    private List<Product> products = List.of();
    private List<Machine> machines = List.of();
    private List<Activity> activities = List.of();
    private boolean any;

    MillParts(Allowance allowance) {
        this.allowance = allowance;
    }

    /** A period, or a number of them. */
    static int period(JsonInput in) throws IOException {
        long period = in.whole();
        if (period != (int) period) {
            throw in.error(period + " is far outside any horizon; count in periods, of which the first is 1");
        }
        return (int) period;
    }

    void read(String part, JsonInput in) throws IOException {
        any = true;
        switch (part) {
            case "products" -> products = allowance.list(in, this::product);
            case "machines" -> machines = allowance.list(in, this::machine);
            default -> activities = allowance.list(in, this::activity);
        }
    }

    boolean any() {
        return any;
    }

    Mill mill(String name, int periods) {
        return new Mill(name, periods, products, machines, activities);
    }

    private Product product(JsonInput in) throws IOException {
        String id = "";
        long stock = 0;
        List<Lot> supply = List.of();
        List<Lot> demand = List.of();
        Fields fields = in.object("a product", PRODUCT);
        while (fields.next()) {
            switch (fields.name()) {
                case "id" -> id = id(in, "product");
                case "stock" -> stock = in.whole();
                case "supply" -> supply = allowance.list(in, MillParts::lot);
                case "demand" -> demand = allowance.list(in, MillParts::lot);
                default -> throw fields.unknown();
            }
        }
        fields.require("id");
        return new Product(id, stock, supply, demand);
    }

    private static Lot lot(JsonInput in) throws IOException {
        int period = 0;
        long quantity = 0;
        Fields fields = in.object("a supply or a demand", LOT);
        while (fields.next()) {
            switch (fields.name()) {
                case "period" -> period = period(in);
                case "quantity" -> quantity = in.whole();
                default -> throw fields.unknown();
            }
        }
        LOT.forEach(fields::require);
        return new Lot(period, quantity);
    }

    private Machine machine(JsonInput in) throws IOException {
        String id = "";
        List<Integer> unavailable = List.of();
        Fields fields = in.object("a machine", MACHINE);
        while (fields.next()) {
            switch (fields.name()) {
                case "id" -> id = id(in, "machine");
                case "unavailable" -> unavailable = allowance.list(in, MillParts::period);
                default -> throw fields.unknown();
            }
        }
        fields.require("id");
        return new Machine(id, unavailable);
    }

    private Activity activity(JsonInput in) throws IOException {
        String id = "";
        int duration = 0;
        List<String> on = List.of();
        List<Amount> consumes = List.of();
        List<Amount> produces = List.of();
        Fields fields = in.object("an activity", ACTIVITY);
        while (fields.next()) {
            switch (fields.name()) {
                case "id" -> id = id(in, "activity");
                case "duration" -> duration = period(in);
                case "machines" -> on = allowance.list(in, JsonInput::text);
                case "consumes" -> consumes = amounts(in);
                case "produces" -> produces = amounts(in);
                default -> throw fields.unknown();
            }
        }
        List.of("id", "duration", "machines").forEach(fields::require);
        return new Activity(id, duration, on, consumes, produces);
    }

    private List<Amount> amounts(JsonInput in) throws IOException {
        List<Amount> amounts = new ArrayList<>();
        Fields fields = in.object("a quantity for each product", List.of());
        while (fields.next()) {
            allowance.take(in);
            amounts.add(new Amount(fields.name(), in.whole()));
        }
        return amounts;
    }

    private static String id(JsonInput in, String noun) throws IOException {
        String id = in.text();
        in.owner(noun, id);
        return id;
    }
}

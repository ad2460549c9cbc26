package org.tieline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The examples at the end of each command's help. */
final class Examples {
    /** A purpose, and the words after {@code tieline} that serve it. */
    private record Example(String purpose, String words) {}

    private Examples() {}

    private static List<Example> of(String command) {
        return switch (command) {
            case "tieline" ->
                List.of(
                        new Example("Plan a network", "plan examples/joinery.json"),
                        new Example("See a command's options and examples", "plan --help"));
            case "plan" ->
                List.of(
                        new Example(
                                "Plan, keep the result and draw it",
                                "plan orders.xlsx --out plan.json --report plan.html"),
                        new Example(
                                "Let orders be late, and stop after 10 s",
                                "plan orders.csv --objective tardiness --time-limit 10"),
                        new Example(
                                "Plan again with work under way",
                                "plan today.xlsx --from plan.json --now 2027-03-16T08:00"));
            case "kiln" ->
                List.of(
                        new Example("Plan a mill", "kiln examples/sawmill.json --time-limit 10"),
                        new Example("Share orders among mills", "kiln examples/sawmills.json --out plan.json"));
            case "check" -> List.of(new Example("Verify a plan", "check orders.xlsx plan.json"));
            case "explain" ->
                List.of(
                        new Example("Ask why an order is late", "explain orders.xlsx plan.json --order A7"),
                        new Example("Price one alternative", "explain orders.xlsx plan.json --order A7 --at north"));
            case "report" -> List.of(new Example("Draw a plan", "report orders.xlsx plan.json --out plan.html"));
            case "simulate" ->
                List.of(new Example(
                        "Play a network through time", "simulate week.json --scenario events.json --replications 20"));
            case "facility" ->
                List.of(new Example(
                        "Run one site for a master on this machine", "facility leeds.json --join 127.0.0.1:7700"));
            case "keys" -> List.of(new Example("Make keys for a master and two sites", "keys keys leeds porto"));
            case "bench" ->
                List.of(new Example(
                        "Compare two methods", "bench small.json large.json --method auto,cpsat --time-limit 10"));
            case "generate" ->
                List.of(
                        new Example("Make a network of 300 orders", "generate w --orders 300 --out week.json"),
                        new Example("Make a mill", "generate mill --out mill.json"));
            case "completion" ->
                List.of(new Example("Save the script, for your shell to source", "completion > tieline.bash"));
            default -> List.of();
        };
    }

    /** Puts a command's examples ahead of whatever else ends its help, unless that has some of its own. */
    static void addTo(CommandSpec command) {
        UsageMessageSpec usage = command.usageMessage();
        if (String.join("", usage.footer()).contains("Examples:")) {
            return;
        }
        List<String> lines = new ArrayList<>(List.of("", "Examples:"));
        for (Example example : of(command.name())) {
            lines.add("  # " + example.purpose());
            lines.add("  tieline " + example.words());
        }
        lines.addAll(List.of(usage.footer()));
        usage.footer(lines.toArray(String[]::new));
    }
}

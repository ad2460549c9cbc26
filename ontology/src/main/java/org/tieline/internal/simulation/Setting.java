package org.tieline.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.tieline.internal.Spelling;
import org.tieline.internal.Text;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Problem;
import org.tieline.model.simulation.Calls;
import org.tieline.model.simulation.Delay;
import org.tieline.model.simulation.Rates;
import org.tieline.model.simulation.Scenario;

/**
 * A field of a scenario that can be swept. {@code delay:ID} is one facility's delay.
 *
 * @param isTime whether its values are lengths of time, rather than counts or per cent
 */
public record Setting(String name, boolean isTime) {
    private static final String DELAY = "delay:";
    private static final List<String> COUNTS = List.of("maxRounds", "durationSpread");
    private static final List<String> TIMES = List.of(
            "callTime",
            "maxTime",
            "replanEvery",
            "rushEvery",
            "rushDueIn",
            "cancelEvery",
            "breakdownEvery",
            "breakdownLasts");

    /** Throws {@link InvalidInputException} if there is no such setting for this network. */
    public static Setting named(String name, Problem problem) {
        Stream<String> delays = problem.facilities().stream().map(facility -> DELAY + facility.id());
        List<String> known = Stream.of(TIMES.stream(), COUNTS.stream(), delays)
                .flatMap(part -> part)
                .toList();
        if (!known.contains(name)) {
            throw new InvalidInputException("the setting to sweep: " + Spelling.notOneOf(name, known));
        }
        return of(name);
    }

    /** A setting whose name is taken on trust, as from a stored result. */
    public static Setting of(String name) {
        return new Setting(name, !COUNTS.contains(name));
    }

    /** The scenario with this value. Throws {@link InvalidInputException} if that makes it wrong. */
    public Scenario apply(Scenario scenario, long value, Problem problem) {
        ToLongBiFunction<String, Long> number = (field, old) -> field.equals(name) ? value : old;
        BiFunction<String, OptionalLong, OptionalLong> optional =
                (field, old) -> field.equals(name) ? OptionalLong.of(value) : old;
        Calls calls = scenario.calls();
        List<Delay> delays = new ArrayList<>(calls.delays());
        if (name.startsWith(DELAY)) {
            delays.removeIf(delay -> name.equals(DELAY + delay.facility()));
            delays.add(new Delay(name.substring(DELAY.length()), value));
        }
        Rates rates = scenario.random();
        Scenario changed = new Scenario(
                new Calls(
                        number.applyAsLong("callTime", calls.callTime()),
                        number.applyAsLong("maxRounds", calls.maxRounds()),
                        optional.apply("maxTime", calls.maxTime()),
                        number.applyAsLong("replanEvery", calls.replanEvery()),
                        delays),
                scenario.events(),
                scenario.durations(),
                new Rates(
                        rates.until(),
                        number.applyAsLong("rushEvery", rates.rushEvery()),
                        optional.apply("rushDueIn", rates.rushDueIn()),
                        number.applyAsLong("cancelEvery", rates.cancelEvery()),
                        number.applyAsLong("breakdownEvery", rates.breakdownEvery()),
                        number.applyAsLong("breakdownLasts", rates.breakdownLasts()),
                        number.applyAsLong("durationSpread", rates.durationSpread())));
        try {
            ScenarioRules.validate(changed, problem);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "the sweep of " + Text.safe(name) + ", at " + value + ": " + e.getMessage());
        }
        return changed;
    }
}

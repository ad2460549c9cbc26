package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.tieline.internal.Text;
import org.tieline.internal.units.Fit;
import org.tieline.internal.units.Fraction;
import org.tieline.internal.units.Measure;
import org.tieline.internal.units.Notation;
import org.tieline.internal.units.Rescale;
import org.tieline.internal.units.TimeUnits;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Objective;
import org.tieline.model.Units;

/**
 * A JSON file that goes with a network, such as a result or a scenario. Its numbers are in its own {@code units}, or
 * failing those in the terms of the network's file, and are read into the network's steps.
 */
public final class Companion {
    private static final int MOST_PLACES = 40;

    private final Path file;
    private final byte[] bytes;
    private Terms terms;
    private boolean stated;
    private Objective objective = Objective.COST;

    private Companion(Path file, Terms terms) {
        this.file = file;
        this.bytes = JsonFile.bytes(file);
        this.terms = terms;
    }

    /** Takes in the file, which may be a pipe, so that it can be read more than once. */
    public static Companion load(Path file, Terms network) {
        Companion companion = new Companion(file, network);
        return JsonFile.read(file, companion.bytes, companion::preview);
    }

    /** The units whose steps the file's numbers count. */
    Units written() {
        return terms.written();
    }

    /** Reads the file with a reader that deals in the model's whole numbers. */
    <T> T read(Fit fit, JsonFile.Reading<T> reading) {
        if (stated) {
            Rescale.mismatch(terms.units(), fit.notation().units()).ifPresent(difference -> {
                throw new InvalidInputException(Text.safe(file.toString()) + " does not go with the problem: "
                        + difference.of("it", "the problem"));
            });
        }
        return JsonFile.read(file, bytes, in -> {
            in.translateWith(
                    number -> number(number, fit), measure -> steps(fit, measure, BigDecimal.ONE, false, false));
            return reading.read(in);
        });
    }

    /** The two fields that say what the others mean may come last. */
    private Companion preview(JsonInput in) throws IOException {
        if (!in.parser().hasToken(JsonToken.START_OBJECT)) {
            in.parser().skipChildren();
            return this;
        }
        for (String field = in.parser().nextFieldName();
                field != null;
                field = in.parser().nextFieldName()) {
            in.parser().nextToken();
            if (field.equals(UnitsJson.FIELD)) {
                if (stated) {
                    throw in.error("this field is given twice; remove one");
                }
                terms = new Terms(UnitsJson.read(in), true);
                stated = true;
            } else if (field.equals("objective")) {
                for (Objective named : Objective.values()) {
                    objective = named.label().equals(in.parser().getText()) ? named : objective;
                }
            }
            in.parser().skipChildren();
        }
        return this;
    }

    private long number(JsonInput in, Fit fit) throws IOException {
        String field = in.parser().currentName();
        Optional<Measure> measure = Quantities.measure(field, objective);
        Notation own = new Notation(terms.written());
        boolean moment = Quantities.isMoment(field);
        String text = in.parser().getText();
        if (moment && own.isDated() && in.parser().hasToken(JsonToken.VALUE_STRING)) {
            return UnitsJson.placed(in, () -> Quantities.isClosing(field) ? fit.closingTime(text) : fit.time(text));
        }
        boolean wholeOnly = !stated
                && terms.counted()
                && terms.units().equals(fit.notation().units());
        if (measure.isEmpty() || wholeOnly || !in.parser().currentToken().isNumeric()) {
            return in.untranslated();
        }
        if (moment && own.isDated() && !terms.counted()) {
            throw in.error(text + " is a number, but the problem's times are dates; write it as in \""
                    + own.iso(0).orElseThrow() + "\"");
        }
        BigDecimal written = text.matches("[^eE]*([eE][-+]?\\d{1,2})?") ? new BigDecimal(text) : null;
        if (written == null || written.scale() > MOST_PLACES) {
            return in.untranslated();
        }
        boolean sinceOrigin = moment || (Quantities.isValue(field) && objective == Objective.MAKESPAN);
        return UnitsJson.placed(in, () -> steps(fit, measure.get(), written, moment, sinceOrigin));
    }

    private long steps(Fit fit, Measure measure, BigDecimal written, boolean moment, boolean sinceOrigin) {
        Units own = terms.written();
        Units target = fit.notation().units();
        Fraction number = fit.meant(measure, written).over(measure.steps(own));
        if (sinceOrigin && own.origin().isPresent()) {
            Fraction seconds = number.times(TimeUnits.seconds(own.timeUnit().orElseThrow()))
                    .plus(new Notation(own).moment(0));
            boolean past = !moment && seconds.compareTo(fit.notation().moment(0)) < 0;
            return past ? 0 : fit.moment(seconds);
        }
        return fit.amount(measure, number.times(TimeUnits.ratio(measure, own, target)));
    }
}

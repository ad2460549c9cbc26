package org.tieline.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tieline.model.simulation.Calls;
import org.tieline.model.simulation.Delay;
import org.tieline.model.simulation.Deviation;
import org.tieline.model.simulation.Event;
import org.tieline.model.simulation.Rates;
import org.tieline.model.simulation.Scenario;

/** Writes a scenario and its parts as JSON that reads back equal. */
final class ScenarioWriter {
    private ScenarioWriter() {}

    static void scenario(JsonGenerator out, Scenario scenario) throws IOException {
        Calls calls = scenario.calls();
        out.writeNumberField("callTime", calls.callTime());
        out.writeNumberField("maxRounds", calls.maxRounds());
        JsonOutput.optional(out, "maxTime", calls.maxTime());
        out.writeNumberField("replanEvery", calls.replanEvery());
        JsonOutput.objects(out, "delays", calls.delays(), ScenarioWriter::delay);
        happenings(out, scenario.events(), scenario.durations());
        if (!scenario.random().equals(Rates.NONE)) {
            out.writeObjectFieldStart("random");
            rates(out, scenario.random());
            out.writeEndObject();
        }
    }

    static void happenings(JsonGenerator out, List<Event> events, List<Deviation> durations) throws IOException {
        JsonOutput.objects(out, "events", events, ScenarioWriter::event);
        JsonOutput.objects(out, "durations", durations, ScenarioWriter::deviation);
    }

    private static void delay(JsonGenerator out, Delay delay) throws IOException {
        out.writeStringField("facility", delay.facility());
        out.writeNumberField("time", delay.time());
    }

    private static void deviation(JsonGenerator out, Deviation deviation) throws IOException {
        out.writeStringField("order", deviation.order());
        out.writeNumberField("percent", deviation.percent());
    }

    private static void event(JsonGenerator out, Event event) throws IOException {
        out.writeNumberField("at", event.at());
        if (event instanceof Event.Arrival arrival) {
            out.writeObjectFieldStart("order");
            ProblemWriter.order(out, arrival.order());
            out.writeEndObject();
        } else if (event instanceof Event.Cancellation cancellation) {
            out.writeStringField("cancel", cancellation.order());
        } else if (event instanceof Event.Breakdown breakdown) {
            out.writeStringField("facility", breakdown.facility());
            out.writeNumberField("downUntil", breakdown.until());
            if (breakdown.capacity() != 0) {
                out.writeNumberField("capacity", breakdown.capacity());
            }
        }
    }

    private static void rates(JsonGenerator out, Rates rates) throws IOException {
        JsonOutput.optional(out, "until", rates.until());
        out.writeNumberField("rushEvery", rates.rushEvery());
        JsonOutput.optional(out, "rushDueIn", rates.rushDueIn());
        out.writeNumberField("cancelEvery", rates.cancelEvery());
        out.writeNumberField("breakdownEvery", rates.breakdownEvery());
        out.writeNumberField("breakdownLasts", rates.breakdownLasts());
        out.writeNumberField("durationSpread", rates.durationSpread());
    }
}

package org.tieline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tieline.cli.internal.Invocation.EXAMPLE;
import static org.tieline.cli.internal.Invocation.ROOT;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.io.ProblemKind;

/** The published schemas admit the examples and what the commands write, and refuse mistakes. */
@SuppressWarnings("NullAway.Init") // JUnit fills the folder.
class SchemasTest {
    private static final JsonSchemaFactory FACTORY = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private static final Path TABLE = ROOT.resolve("templates/network.xlsx");

    @TempDir
    private Path folder;

    @Test
    void theExamples() throws IOException {
        List<Path> examples;
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"), 2)) {
            examples = files.filter(file -> file.toString().endsWith(".json")).toList();
        }
        assertThat(examples).hasSizeGreaterThan(5);
        for (Path file : examples) {
            String schema = file.getParent().endsWith("scenarios")
                    ? "scenario"
                    : ProblemKind.of(file).name().toLowerCase(Locale.ROOT);
            assertThat(faults(schema, Files.readString(file))).as("%s", file).isEmpty();
        }
    }

    @Test
    void whatIsWrittenOfANetwork() throws IOException {
        Path converted = folder.resolve("network.json");
        Path plan = folder.resolve("plan.json");
        Invocation.of("convert", TABLE, "--out", converted);
        assertThat(faults("network", Files.readString(converted))).isEmpty();
        admits("result", "setup", "plan", converted, "--out", plan);
        admits("result", "replan", "plan", TABLE, "--from", plan, "--now=2027-03-15 06:10", "--objective=makespan");
        Path clash = Files.writeString(folder.resolve("clash.csv"), "order,facility,duration,due\nA,x,2,3\nB,x,1.5,3");
        admits("result", "remedy", "plan", clash);
    }

    @Test
    void whatIsWrittenOfMills() {
        Path plan = folder.resolve("plan.json");
        Path mill = ROOT.resolve("templates/mill.xlsx");
        admits("mill-result", "activity", "kiln", mill, "--out", plan);
        admits("mill-result", "from", "kiln", mill, "--from", plan);
        admits("mill-result", "allocation", "kiln", ROOT.resolve("templates/group.xlsx"));
    }

    @Test
    void whatIsWrittenOfASimulation() throws IOException {
        String scenario =
                """
                {"callTime": 0.25, "random": {"rushEvery": 8, "breakdownEvery": 9, "breakdownLasts": 1, "durationSpread": 10},
                 "events": [{"at": "2027-03-15 07:00", "cancel": "Repair"}]}""";
        assertThat(faults("scenario", scenario)).isEmpty();
        Path file = Files.writeString(folder.resolve("scenario.json"), scenario);
        admits("simulation", "margin", "simulate", TABLE, "--scenario", file, "--replications=2");
        admits("simulation", "sweep", "simulate", EXAMPLE, "--sweep=callTime=0..1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            network     | {"facilities": [{"id": "x", "setups": []}], "orders": []}
            network     | {"facilities": [{"id": "x", "kind": "line", "setups": [{"from": "a"}]}], "orders": []}
            network     | {"facilities": [], "orders": [{"id": "A", "due": 1.5}]}
            result      | {"status": "optimal", "objective": "cost"}
            mill        | {"periods": 0}
            group       | {"periods": 1, "mills": [{"id": "m", "products": [{"stock": 1}]}]}
            mill-result | {"status": "infeasible"}
            scenario    | {"events": [{"at": 1, "facility": "x"}]}
            simulation  | {"format": 1, "policies": [{"policy": "p", "runs": [{"seed": 0}]}]}
            """)
    void aMistakeIsRefused(String schema, String json) {
        assertThat(faults(schema, json)).isNotEmpty();
    }

    private static void admits(String schema, String field, Object... command) {
        Invocation run = Invocation.of(
                Stream.concat(Stream.of(command), Stream.of("--json")).toArray());
        assertThat(run.out()).as(run.err()).contains('"' + field + '"');
        assertThat(faults(schema, run.out())).isEmpty();
    }

    private static Set<ValidationMessage> faults(String schema, String json) {
        String file = ROOT.resolve("schemas/" + schema + ".schema.json").toUri().toString();
        return FACTORY.getSchema(SchemaLocation.of(file)).validate(json, InputFormat.JSON);
    }
}

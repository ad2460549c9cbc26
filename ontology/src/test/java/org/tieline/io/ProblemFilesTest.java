package org.tieline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.internal.Limits;
import org.tieline.internal.Text;
import org.tieline.model.Downtime;
import org.tieline.model.Facility;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Objective;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Settings;

class ProblemFilesTest {
    private static final String SMALL =
            """
            {"facilities": [{"id": "Félicien 工場"}],
             "orders": [{"id": "A", "options": [{"facility": "Félicien 工場", "duration": 4}]}]}
            """;

    @TempDir
    Path folder;

    @Test
    void fillsInTheDefaults() throws IOException {
        assertThat(read(SMALL))
                .isEqualTo(new Problem(
                        "",
                        Objective.COST,
                        List.of(Facility.shop("Félicien 工場", 1)),
                        List.of(Order.builder("A")
                                .option("Félicien 工場", 4, 1, 0)
                                .build())));
    }

    @Test
    void readsBackEveryFieldThatItWrites() throws IOException {
        Settings settings = new Settings("{\"heat\":1.50,\"racks\":[{\"size\":123456789012345678901234567890},null]}");
        Problem problem = new Problem(
                "a \"name\"\n😀",
                Objective.LATE,
                List.of(
                        Facility.shop("north", 7, new Downtime(1, 2, 0), new Downtime(4, 9, 3)),
                        new Facility("kiln", "oven", 2, List.of(), settings)),
                List.of(
                        Order.builder("A").pinStart(0).option("kiln", 0, 0, 0).build(),
                        Order.builder("B")
                                .release(1)
                                .due(4_102_444_800_000L)
                                .deadline(3)
                                .weight(0)
                                .family("oak")
                                .earlinessCost(5)
                                .after("A")
                                .pinFacility("north")
                                .option("north", 6, 7, 8)
                                .build()));
        ProblemFiles.write(problem, folder.resolve("out.json"));
        assertThat(ProblemFiles.read(folder.resolve("out.json"))).isEqualTo(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeEncodingWithOrWithoutItsMark(String charset) throws IOException {
        Problem expected = read(SMALL);
        assertThat(read(SMALL.getBytes(charset))).isEqualTo(expected);
        assertThat(read(("\ufeff" + SMALL).getBytes(charset))).isEqualTo(expected);
    }

    @Test
    void readsCharactersThatStraddleItsBuffers() throws IOException {
        String name = "工😀é".repeat(40_000);
        assertThat(read("{\"name\": \"" + name + "\"," + SMALL.substring(1)).name())
                .isEqualTo(name);
    }

    @Test
    void pointsAtAByteThatIsNotUtf8() {
        assertThatThrownBy(() -> read(("\n".repeat(70_000) + SMALL).getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining("in.json:70001:")
                .hasMessageContaining("0xE9")
                .hasMessageContaining("save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "4.0, 4",
        "1e3, 1000",
        "2.5e1, 25",
        "0e-999999999, 0",
        "0e999999999, 0",
        "1000000000000000, 1000000000000000"
    })
    void takesAWholeNumberHoweverItIsSpelt(String spelling, long value) throws IOException {
        assertThat(read(SMALL.replace("4", spelling))
                        .orders()
                        .get(0)
                        .options()
                        .get(0)
                        .duration())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "deadlin": 3, "options": []           | 3:13: orders[0].deadlin (order "A"): unknown field "deadlin"; did you mean "deadline"?
            "due_date": 3, "options": []          | did you mean "due"?
            "EarlinessCost": 3, "options": []     | did you mean "earlinessCost"?
            "colour": 3, "options": []            | the fields of an order are "id", "release",
            "due": 3, "due": 4, "options": []     | 3:23: orders[0].due (order "A"): this field is given twice
            "due": "3", "options": []             | 3:20: orders[0].due (order "A"): expected a whole number, but found the text "3"; write digits
            "due": null, "options": []            | found null; give a value, or leave it out
            "due": true, "options": []            | expected a whole number, but found true
            "due": 2.5, "options": []             | 2.5 is not whole
            "due": 1e-999999999, "options": []    | is not whole
            "due": -1, "options": []              | 3:20: orders[0].due (order "A"): -1 is negative
            "due": 1000000000000001, "options": []     | is above the limit of 1,000,000,000,000,000
            "due": 18446744073709551617, "options": [] | is outside the range
            "due": 1e99999999999, "options": []   | is outside the range
            "due": NaN, "options": []             | this is not a JSON number
            "due": 07, "options": []              | remove the leading zeros
            "due": 3 "options": []                | a comma or a closing bracket is missing
            "due" 3, "options": []                | a colon is missing
            "due": , "options": []                | a value is missing
            'due': 3, "options": []               | double quotes, not single ones
            “due”: 3, "options": []               | use straight double quotes
            due: 3, "options": []                 | put it in double quotes
            "family": oak, "options": []          | put text in double quotes
            "family": "C:\\oak", "options": []    | for a backslash
            "family": "", "options": []           | must not be empty
            "family": "\\ud800", "options": []    | half of a Unicode surrogate pair
            "options": [], /* soon */ "due": 3    | JSON has no comments
            "options": [],                        | remove the comma before this brace
            "after": ["A",], "options": []        | remove the comma before this bracket
            "after": "B", "options": []           | expected a list
            "after": [7], "options": []           | orders[0].after[0] (order "A"): expected text in double quotes, but found 7
            "after": ["a"], "options": []         | 3:23: orders[0].after[0] (order "A"): there is no order "a"; did you mean "A"?
            "after": ["A", "A"], "options": []    | "A" is listed twice
            "after": ["A"], "options": []         | these links form a cycle: "A" after "A"; remove one
            "pin": {"facility": "nort"}, "options": [] | orders[0].pin.facility (order "A"): there is no facility "nort"; did you mean "north"?
            "pin": {"strat": 1}, "options": []    | did you mean "start"?
            "due": 3                              | 3:1: orders[0] (order "A"): an order needs "options"
            "options": [{"facility": "north"}]    | orders[0].options[0] (order "A"): an option needs "duration"
            "options": [{"duration": 1}]          | an option needs "facility"
            "options": [{"facility": "\\u001b[2J", "duration": 1}] | there is no facility "\\u001b[2J"; add it
            "options": [{"facility": "north", "duration": 1, "cost": -5}] | orders[0].options[0].cost (order "A"): -5 is negative
            "options": [{"facility": "north", "duration": 1}, {"facility": "north", "duration": 2}] | options[1].facility (order "A"): a second option at "north"
            """)
    void namesThePlaceAndTheFixInAnOrder(String fields, String expected) {
        assertThat(error("{\"facilities\": [{\"id\": \"north\"}],\n\"orders\": [\n{\"id\": \"A\", " + fields + "}]}"))
                .contains("in.json:3:", expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            {"id": "N", "capcity": 2}                       | facilities[0].capcity (facility "N"): unknown field "capcity"; did you mean "capacity"?
            {"setups": [], "id": "N", "kind": "shop"}       | set the "kind" that it belongs to
            {"id": "N"}, {"id": "N"}                        | facilities[1].id (facility "N"): facilities[0] has the same id
            {"id": "N"}, {"capacity": 1}                    | facilities[1]: a facility needs "id"
            {"id": " "}                                     | must not be empty
            {"id": "N", "downtime": [{"from": 5, "to": 5}]} | must be later than "from"
            {"id": "N", "downtime": [{"from": 5}]}          | a downtime needs "to"
            {"id": "N", "kind": "oven", "a": 1, "a": 2}     | this field is given twice
            {"id": "N", "kind": "oven", "a": {"b": 1, "b": 2}} | facilities[0].a.b (facility "N"): this field is given twice
            """)
    void namesThePlaceAndTheFixInAFacility(String facilities, String expected) {
        assertThat(error("{\"orders\": [],\n\"facilities\": [" + facilities + "]}"))
                .contains("in.json:2:", expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            ` `                                       | the file is empty
            order,facility,duration                   | this is not JSON
            []                                        | expected a network
            {"facilities": []}                        | a network needs "orders"
            {"facilities": [], "orders": [            | the file ends too early
            {"facilities": [], "orders": []} {}       | there is more after the closing brace
            {"facilities": [], "orders": []}}         | there is more after the closing brace
            {"objective": "makespam"}                 | did you mean "makespan"?
            {"format": 2}                             | reads format 1, not 2
            {"periods": 60}                           | this looks like a mill
            {"format": 1, "status": "optimal"}        | this looks like a result
            {"facilities": [], "orders": [{"id": "A", "options": []}, {"id": "A", "options": []}]} | orders[0] has the same id
            """)
    void saysWhatIsWrongWithAWholeFile(String json, String expected) {
        assertThat(error(json)).contains("in.json:", expected);
    }

    @Test
    void refusesAFolderAndAMissingFile() {
        assertThatThrownBy(() -> ProblemFiles.read(folder)).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> ProblemFiles.read(folder.resolve("none.json")))
                .hasMessageContaining("none.json: cannot be read (no such file");
    }

    @Test
    void refusesWhatIsPastTheLimits() throws IOException {
        String oven = "{\"facilities\": [{\"id\": \"N\", \"kind\": \"oven\", \"racks\": ";
        assertThat(error(oven + "[".repeat(100_000))).contains("nest more than 64 deep");
        assertThat(error(oven + "9".repeat(100_000) + "}]}")).contains("too long");
        assertThat(error("{\"name\": \"" + "x".repeat(2_000_000) + "\"}")).contains("too long");
        assertThat(error("{\"facilities\": [" + "{\"id\": \"N\"},".repeat(100_001)))
                .contains("100,000 facilities");
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.MAX_FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> ProblemFiles.read(huge)).hasMessageContaining("larger than 1 GiB");
    }

    @Test
    void needsNoOptionsWhenSitesAreRemote() throws IOException {
        Path file = Files.writeString(
                folder.resolve("in.json"), "{\"facilities\": [{\"id\": \"north\"}], \"orders\": [{\"id\": \"A\"}]}");
        assertThat(ProblemFiles.read(file, Set.of("north")).orders())
                .containsExactly(Order.builder("A").build());
        assertThatThrownBy(() -> ProblemFiles.read(file, Set.of("nroth")))
                .hasMessageContaining("the remote site \"nroth\" is not listed; did you mean \"north\"?");
    }

    @Test
    void answersAnyDamageWithAProblemOrAOneLineError() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 2_000; trial++) {
            byte[] bytes = SMALL.getBytes(StandardCharsets.UTF_8);
            for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
            }
            try {
                read(trial % 4 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).contains("in.json").isEqualTo(Text.safe(e.getMessage()));
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1_500);
    }

    private String error(String json) {
        return catchThrowableOfType(InvalidInputException.class, () -> read(json))
                .getMessage();
    }

    private Problem read(String json) throws IOException {
        return read(json.getBytes(StandardCharsets.UTF_8));
    }

    private Problem read(byte[] bytes) throws IOException {
        return ProblemFiles.read(Files.write(folder.resolve("in.json"), bytes));
    }
}

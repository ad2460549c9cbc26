package org.tieline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.model.History;
import org.tieline.model.InvalidInputException;
import org.tieline.model.mill.Allocation;
import org.tieline.model.mill.Group;
import org.tieline.model.mill.Lot;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.MillProblem;
import org.tieline.model.mill.MillResult;
import org.tieline.model.mill.MillRun;
import org.tieline.model.mill.Product;

class MillFilesTest {
    private static final String PARTS =
            """
            "products": [{"id": "green", "stock": 5000000000, "supply": [{"period": 3, "quantity": 7}]},
                         {"id": "dry", "demand": [{"period": 9, "quantity": 4}]}],
            "machines": [{"id": "kiln", "unavailable": [2]}],
            "activities": [{"id": "fast", "duration": 4, "machines": ["kiln"],
                            "consumes": {"green": 6}, "produces": {"dry": 5}}]""";
    private static final String MILL = "{\"periods\": 10,\n" + PARTS + "}";
    private static final String GROUP = "{\"mills\": [{\"id\": \"north\",\n" + PARTS
            + """
            }, {"id": "south", "products": [], "machines": [], "activities": []}],
            "orders": [{"id": "A", "product": "dry", "quantity": 2, "due": 8, "mills": ["north"]}], "periods": 10}""";

    @TempDir
    Path folder;

    @Test
    void millsAndGroupsReadBackEqual() throws IOException {
        Path copy = folder.resolve("copy.json");
        for (String text : List.of(MILL, GROUP)) {
            MillProblem problem = MillFiles.read(file(text));
            MillFiles.write(problem, copy);
            assertThat(MillFiles.read(copy)).isEqualTo(problem);
            assertThat(problem.mills().get(0).products().get(0))
                    .isEqualTo(new Product("green", 5_000_000_000L, List.of(new Lot(3, 7)), List.of()));
            assertThat(ProblemKind.of(copy)).isEqualTo(problem instanceof Group ? ProblemKind.GROUP : ProblemKind.MILL);
        }
    }

    @Test
    void resultsReadBackEqual() throws IOException {
        History history = new History(List.of(new History.Step(0.5, OptionalLong.of(9), 2)), List.of());
        MillResult result = MillResult.plan(
                        List.of(new MillRun("fast", "kiln", 3).at("north")),
                        List.of(new Allocation("A", "north")),
                        9,
                        2)
                .withRun(1.25, List.of("south"), history);
        assertThat(MillFiles.readResult(file(MillFiles.toJson(result)))).isEqualTo(result);
        assertThat(MillFiles.toJson(result)).contains("\"format\": 1", "\"objective\": \"backorders\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            {"green": 6}       | {"gren": 6}                  | :6:29: activities[0].consumes (activity "fast"): there is no product "gren"; did you mean "green"?
            {"green": 6}       | {"green": 6, "green": 1}     | "green" is listed twice
            {"dry": 5}         | {"dry": -5}                  | produces (activity "fast"): for "dry", -5 is negative
            ["kiln"]           | ["oven"]                     | activities[0].machines[0] (activity "fast"): there is no machine "oven"; add it
            "duration": 4      | "duration": 0                | activities[0].duration (activity "fast"): a duration of 0
            "period": 3        | "period": 0                  | supply[0].period (product "green"): period 0 is outside the horizon
            "period": 9        | "period": 11                 | period 11 is outside the horizon, which runs from 1 to 10
            "period": 9        | "period": 4294967297         | far outside any horizon
            [2]                | [2, 12]                      | machines[0].unavailable[1]
            "id": "dry"        | "id": "green"                | an earlier entry has the same id
            "stock"            | "stok"                       | did you mean "stock"?
            "quantity": 4      | "quantity": 4.5              | is not whole
            "periods": 10      | "periods": 0                 | use from 1 to 100,000 periods
            "periods": 10,     | "periods": 10, "orders": [], | either one mill
            "periods": 10,     | "facilities": [],            | tieline plan
            "periods": 10,     | "name": "",                  | needs "periods"
            9, "quantity": 4   | 1, "quantity": 1e15          | the backorders could add up to more than
            {"dry": 5}         | {"dry": 1e16}                | is above the limit
            """)
    void aMistakeInAMillIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> MillFiles.read(file(MILL.replace(right, wrong))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("problem.json:", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            "product": "dry" | "product": "dyr" | orders[0].product (order "A"): no mill has the product "dyr"; did you mean "dry"?
            ["north"]        | ["south"]        | none of these mills has the product "dry"; it is made at "north"
            ["north"]        | ["east"]         | there is no mill "east"
            ["north"]        | []               | no mill may take this order
            "due": 8         | "due": 11        | orders[0].due
            "duration": 4    | "duration": 0    | mills[0].activities[0].duration (activity "fast" of mill "north")
            "id": "south"    | "id": "north"    | the same id
            , "products": [], "machines": [], "activities": [] | ' ' | name it in --remote
            """)
    void aMistakeInAGroupIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> MillFiles.read(file(GROUP.replace(right, wrong))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("problem.json:", message);
    }

    @Test
    void aNameThatOnlyLooksLikeAnotherIsToldApart() {
        String text = MILL.replace("\"id\": \"kiln\"", "\"id\": \"s\u00e9choir\"")
                .replace("[\"kiln\"]", "[\"se\u0301choir\"]");
        assertThatThrownBy(() -> MillFiles.read(file(text))).hasMessageContaining("looks the same");
    }

    @Test
    void aRemoteMillNeedsOnlyItsId() throws IOException {
        Path file = file(
                """
                {"periods": 5, "mills": [{"id": "far"}], "orders": [{"id": "A", "product": "x", "quantity": 1, "due": 1}]}""");
        assertThat(MillFiles.read(file, Set.of("far")).mills()).containsExactly(Mill.remote("far", 5));
        assertThatThrownBy(() -> MillFiles.read(file, Set.of("far", "fra")))
                .hasMessageContaining("\"fra\" is not listed");
    }

    @Test
    void aMillTooLargeForMemoryOrForExactSumsIsRefused() {
        String products = IntStream.range(0, 300)
                .mapToObj(k -> "{\"id\": \"p" + k + "\"}, ")
                .collect(Collectors.joining());
        String lasting = MILL.replace("10,", "100000,");
        assertThatThrownBy(() -> MillFiles.read(file(lasting.replace("\"products\": [", "\"products\": [" + products))))
                .hasMessageContaining("100,000 periods times 302 products");
        assertThatThrownBy(() -> MillFiles.read(file(lasting.replace("\"dry\": 5", "\"dry\": 1e12"))))
                .hasMessageContainingAll("product \"dry\"", "use a larger unit");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("problem.json"), text);
    }
}

package org.tieline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.cli.internal.FaultySite.Fault;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.Status;

/** Real processes that fail. Whatever happens, the master gives a checked plan and claims no more than it knows. */
class FaultsIT {
    private static final long OPTIMUM = 53;

    @TempDir
    Path folder;

    /** The remote site is the cheap one and has room for three of the eight orders; the local one has room for all. */
    private Cluster small() throws IOException {
        List<Order> orders = IntStream.range(0, 8)
                .mapToObj(k -> Order.builder("O" + k)
                        .due(10)
                        .option("far", 3, 1, 1)
                        .option("near", 3, 1, 10)
                        .build())
                .toList();
        List<Facility> shops = List.of(Facility.shop("far", 1), Facility.shop("near", 8));
        return new Cluster(folder, new Problem("", Objective.COST, shops, orders), List.of("far"));
    }

    /** A search that does not end, in which no plan can do without a schedule from the remote site F0. */
    private Cluster endless() throws IOException {
        Problem hard = HardNetwork.problem();
        List<Order> orders = new ArrayList<>(hard.orders());
        orders.add(Order.builder("only-there").option("F0", 5, 1, 0).build());
        return new Cluster(folder, new Problem("", hard.objective(), hard.facilities(), orders), List.of("F0"));
    }

    private static void assertWentOnWithoutTheSite(Cluster cluster, Invocation master, String reason)
            throws IOException {
        Result result = cluster.plan(master);
        assertThat(master.err()).contains("far is lost: " + reason);
        assertThat(result.missing()).containsExactly("far");
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isLessThanOrEqualTo(OPTIMUM);
    }

    @Test
    void aSiteThatThrowsIsLostAndKeepsItsErrorsText() throws IOException {
        try (Cluster cluster = small()) {
            Launch site = cluster.faultySite("far", Fault.THROWS);
            Invocation master = cluster.master().finish();
            assertWentOnWithoutTheSite(cluster, master, "the site's log says why");
            assertThat(master.err()).doesNotContain("trade secret");
            site.awaitErr("trade secret");
        }
    }

    @Test
    void aSiteThatTalksNonsenseIsLost() throws IOException {
        try (Cluster cluster = small()) {
            cluster.faultySite("far", Fault.TALKS_NONSENSE);
            assertWentOnWithoutTheSite(cluster, cluster.master().finish(), "it sent a malformed cut");
        }
    }

    @Test
    void aSiteThatIsAliveButNeverAnswersIsLost() throws IOException {
        try (Cluster cluster = small()) {
            cluster.faultySite("far", Fault.STALLS);
            assertWentOnWithoutTheSite(cluster, cluster.master("--grace", 1).finish(), "it did not answer in time");
        }
    }

    @Test
    void aKilledSiteIsRestartedAndTheProofIsFinished() throws IOException {
        try (Cluster cluster = small()) {
            Launch site = cluster.faultySite("far", Fault.STALLS);
            Launch master = cluster.master("--grace", 60, "--time-limit", 120);
            site.awaitErr("misbehaving");
            site.signal("KILL");
            master.awaitErr("far is away");
            cluster.site("far");
            Invocation ended = master.finish();
            cluster.assertOptimal(ended);
            assertThat(cluster.plan(ended).value()).hasValue(OPTIMUM);
        }
    }

    @Test
    void aFrozenSiteRejoinsWhenItThaws() throws IOException {
        try (Cluster cluster = endless()) {
            Launch site = cluster.site("F0");
            Launch master = cluster.master("--grace", 60, "--time-limit", 150, "--journal", "journal");
            awaitJournal("planned");
            site.signal("STOP");
            master.awaitErr("F0 is away (no heartbeat");
            site.signal("CONT");
            master.awaitErr("F0 joined again");
            await().atMost(Duration.ofMinutes(1)).until(() -> site.err().split("quoted for", -1).length > 2);
            long before = value(journal());
            await().atMost(Duration.ofMinutes(1)).until(() -> value(journal()) < before);
            master.signal("TERM");
            assertThat(cluster.plan(master.finish()).missing()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "STOP"})
    void whatALostSiteHadConfirmedIsKept(String signal) throws IOException {
        try (Cluster cluster = endless()) {
            Launch site = cluster.site("F0");
            site.awaitErr("waiting for a master");
            Launch master = cluster.master("--grace", 2, "--time-limit", 150, "--journal", "journal");
            awaitJournal("planned");
            long before = value(journal());
            site.signal(signal);
            master.awaitErr("F0 is lost");
            master.signal("TERM");
            Result result = cluster.plan(master.finish());
            assertThat(result.missing()).containsExactly("F0");
            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
            assertThat(result.value().orElseThrow()).isLessThanOrEqualTo(before);
        }
    }

    @Test
    void aKilledMasterResumesWithItsPlanAndBound() throws IOException {
        try (Cluster cluster = endless()) {
            Launch site = cluster.site("F0");
            Launch first = cluster.master("--time-limit", 150, "--journal", "journal");
            awaitJournal("planned");
            Invocation rival = cluster.launch(cluster.masterAt("127.0.0.1:0"), "--journal", "journal")
                    .finish();
            assertThat(rival.exit()).isEqualTo(2);
            assertThat(rival.err()).contains("another master is using this journal");
            first.signal("KILL");
            first.finish();
            List<JsonNode> kept = journal();
            Files.writeString(folder.resolve("journal"), "0badc0de {\"type\":\"bou", StandardOpenOption.APPEND);

            Launch second = cluster.master("--time-limit", 150, "--journal", "journal");
            second.awaitErr("less a torn last one");
            await().atMost(Duration.ofMinutes(1)).until(() -> value(journal()) < value(kept));
            site.signal("TERM");
            assertThat(site.finish().exit()).isZero();
            second.signal("KILL");
            second.finish();
            List<JsonNode> last = journal();

            Result alone = cluster.plan(cluster.master("--time-limit", 5, "--wait", 0.01, "--journal", "journal")
                    .finish());
            assertThat(alone.value().orElseThrow()).isLessThanOrEqualTo(value(last));
            assertThat(alone.bound()).isGreaterThanOrEqualTo(bound(last));
            assertThat(alone.missing()).containsExactly("F0");
        }
    }

    private void awaitJournal(String type) {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> Files.exists(folder.resolve("journal"))
                        && !entries(journal(), type).isEmpty());
    }

    /** The journal's whole entries. */
    private List<JsonNode> journal() throws IOException {
        String[] lines = Files.readString(folder.resolve("journal")).split("\n", -1);
        ObjectMapper json = new ObjectMapper();
        List<JsonNode> entries = new ArrayList<>();
        for (int k = 1; k < lines.length - 1; k++) {
            entries.add(json.readTree(lines[k].substring(9)));
        }
        return entries;
    }

    private static List<JsonNode> entries(List<JsonNode> journal, String type) {
        return journal.stream()
                .filter(entry -> entry.get("type").asText().equals(type))
                .toList();
    }

    /** The best plan's tardiness. */
    private static long value(List<JsonNode> journal) {
        return entries(journal, "planned").stream()
                .mapToLong(plan -> plan.findValues("share").stream()
                        .mapToLong(JsonNode::asLong)
                        .sum())
                .min()
                .orElseThrow();
    }

    private static long bound(List<JsonNode> journal) {
        return entries(journal, "bounded").stream()
                .mapToLong(entry -> entry.get("bound").asLong())
                .max()
                .orElse(0);
    }
}

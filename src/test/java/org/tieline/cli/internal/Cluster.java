package org.tieline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tieline.Planner;
import org.tieline.check.PlanChecker;
import org.tieline.io.ProblemFiles;
import org.tieline.io.ResultFiles;
import org.tieline.model.Facility;
import org.tieline.model.Objective;
import org.tieline.model.Option;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.Status;

/** A master and sites as real processes. The master's file holds nothing of a remote site but its id. */
final class Cluster implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    final Path folder;
    final int port;
    private final Problem whole;
    private final List<String> remote;
    private final Map<String, String> environment;
    private final List<Launch> launches = new ArrayList<>();

    Cluster(Path folder, Problem whole, List<String> remote) throws IOException {
        this(folder, whole, remote, Map.of());
    }

    Cluster(Path folder, Problem whole, List<String> remote, Map<String, String> environment) throws IOException {
        this.folder = folder;
        this.whole = whole;
        this.remote = remote;
        this.environment = environment;
        port = freePort();
        List<Facility> facilities = whole.facilities().stream()
                .map(site -> remote.contains(site.id()) ? Facility.shop(site.id(), 1) : site)
                .toList();
        List<Order> orders = whole.orders().stream()
                .map(order -> order.withOptions(options(order, id -> !remote.contains(id))))
                .toList();
        ProblemFiles.write(
                new Problem(whole.name(), whole.objective(), facilities, orders), folder.resolve("master.json"));
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** The jars that ship, and then these entries. */
    static String classPath(String... more) throws IOException {
        return Files.readString(Path.of("target/classpath.txt"))
                + File.pathSeparator
                + String.join(File.pathSeparator, more);
    }

    private static List<Option> options(Order order, Predicate<String> at) {
        return order.options().stream()
                .filter(option -> at.test(option.facility()))
                .toList();
    }

    String address() {
        return "127.0.0.1:" + port;
    }

    /** A file with these sites' data, and none of the orders' dates. */
    Path privateFile(List<String> sites) throws IOException {
        List<Order> orders = whole.orders().stream()
                .map(order -> Order.builder(order.id()).build().withOptions(options(order, sites::contains)))
                .filter(order -> !order.options().isEmpty())
                .toList();
        List<Facility> facilities = whole.facilities().stream()
                .filter(site -> sites.contains(site.id()))
                .toList();
        Path file = Files.createTempFile(folder, "site", ".json");
        ProblemFiles.write(new Problem("", Objective.COST, facilities, orders), file);
        return file;
    }

    /** Starts a command whose words may be given in lists. */
    Launch launch(Object... words) throws IOException {
        Object[] flat = Stream.of(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .toArray();
        Launch launch = new Launch(folder, environment, flat);
        launches.add(launch);
        return launch;
    }

    Launch site(String id, Object... more) throws IOException {
        return launch(Launch.LAUNCHER, "facility", privateFile(List.of(id)), "--join", address(), List.of(more));
    }

    /** A site that is already waiting for its master when this returns. */
    Launch faultySite(String id, FaultySite.Fault fault) throws IOException {
        String tests = Path.of("target/test-classes").toAbsolutePath().toString();
        Launch site = launch(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath(tests),
                FaultySite.class.getName(),
                privateFile(List.of(id)),
                address(),
                fault);
        site.awaitErr("waiting for a master");
        return site;
    }

    Launch master(Object... more) throws IOException {
        return launch(masterAt(address()), List.of(more));
    }

    List<Object> masterAt(String address) {
        return List.of(
                Launch.LAUNCHER,
                "plan",
                "master.json",
                "--json",
                "--listen",
                address,
                "--remote",
                String.join(",", remote));
    }

    /** The master's plan, checked against all the sites' data. */
    Result plan(Invocation master) throws IOException {
        assertThat(master.exit()).as(master.err()).isZero();
        assertThat(master.err()).doesNotContain("\tat ");
        Result result = ResultFiles.read(Files.writeString(folder.resolve("result.json"), master.out()));
        assertThat(PlanChecker.check(whole, result)).isEmpty();
        return result;
    }

    /** Checks that the master proved what one JVM proves. */
    void assertOptimal(Invocation master) throws IOException {
        Result result = plan(master);
        assertThat(result.status()).as(master.err()).isEqualTo(Status.OPTIMAL);
        assertThat(result.missing()).isEmpty();
        assertThat(result.value()).isEqualTo(Planner.plan(whole).value());
    }

    @Override
    public void close() throws IOException {
        for (Launch launch : launches) {
            launch.close();
        }
    }
}

package org.tieline.agents.internal.facility;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tieline.agents.internal.talk.Trace;
import org.tieline.internal.Text;
import org.tieline.internal.message.Quote;
import org.tieline.internal.message.Way;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Placement;
import org.tieline.platform.internal.Platform;
import org.tieline.platform.internal.link.Dialer;
import org.tieline.platform.internal.link.Endpoint;
import org.tieline.platform.internal.tls.Credentials;

/** Runs facility agents in a JVM of their own, each joined to the master by its own link, until it is closed. */
public final class SiteHost implements AutoCloseable {
    private static final AtomicLong SERIAL = new AtomicLong();

    private final String name = "host" + SERIAL.incrementAndGet();
    private final Consumer<String> notices;
    private final BiConsumer<String, List<Placement>> awards;
    private final List<FacilityAgent> agents = new CopyOnWriteArrayList<>();
    private final List<Dialer> dialers = new CopyOnWriteArrayList<>();
    private final CompletableFuture<String> refusal = new CompletableFuture<>();

    /**
     * Makes a host with no sites yet.
     *
     * @param notices hears what an operator should know, safe for a terminal
     * @param awards hears a site's id and its part of each final plan
     */
    public SiteHost(Consumer<String> notices, BiConsumer<String, List<Placement>> awards) {
        this.notices = notices;
        this.awards = awards;
    }

    /**
     * Starts the plants' agents, which wait for a master at HOST:PORT.
     *
     * @throws InvalidInputException if the address or the keys cannot be used
     */
    public void serve(List<Plant> plants, Workshop workshop, String address, Optional<Path> keys) {
        try {
            Endpoint master = Endpoint.parse(address);
            List<@Nullable Credentials> credentials = new ArrayList<>();
            for (Plant plant : plants) {
                credentials.add(keys.isEmpty() ? null : Credentials.ofSite(keys.get(), plant.id()));
            }
            for (int k = 0; k < plants.size(); k++) {
                join(plants.get(k), workshop, master, credentials.get(k));
            }
        } catch (IOException e) {
            throw new InvalidInputException(Text.safe(String.valueOf(e.getMessage())), e);
        }
    }

    private void join(Plant plant, Workshop workshop, Endpoint master, @Nullable Credentials credentials)
            throws IOException {
        Operator operator = new Operator(plant.id());
        FacilityAgent agent = new FacilityAgent(name, plant, workshop, operator, Trace.NONE);
        Platform.launch(name + "-site" + agents.size(), agent);
        agents.add(agent);
        agent.awaitSetUp();
        Consumer<String> gaveUp = reason -> refusal.complete(Text.safe(plant.id() + " " + reason));
        dialers.add(Dialer.start(master, plant.id(), credentials, agent::postMessage, operator::tell, gaveUp));
    }

    /** Completes with the reason if the master will never admit one of the sites. */
    public CompletableFuture<String> refusal() {
        return refusal.copy();
    }

    @Override
    public void close() {
        dialers.forEach(Dialer::close);
        agents.forEach(FacilityAgent::retire);
    }

    private final class Operator implements Owner {
        private final String site;

        Operator(String site) {
            this.site = site;
        }

        void tell(String news) {
            notices.accept(Text.safe(site + ": " + news));
        }

        /** An exception's text may hold private data, so it stays here. */
        @Override
        public String explain(Throwable trouble) {
            tell(
                    trouble instanceof InvalidInputException
                            ? "cannot plan the master's orders with this file: " + trouble.getMessage()
                            : "a request failed: " + trouble);
            return "the site's log says why";
        }

        @Override
        public boolean isRemote() {
            return true;
        }

        @Override
        public void quoted(int orders, Quote quote) {
            tell("quoted for "
                    + quote.ways().stream().map(Way::order).distinct().count() + " of " + orders + " orders");
        }

        @Override
        public void awarded(List<Placement> work) {
            awards.accept(site, work);
        }
    }
}

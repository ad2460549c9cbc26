package org.tieline.agents.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.agents.internal.master.CallingAgent;
import org.tieline.agents.internal.master.Reception;
import org.tieline.agents.internal.talk.TalkingAgent;
import org.tieline.platform.internal.Platform;
import org.tieline.platform.internal.link.Door;
import org.tieline.solvers.internal.Sites;
import org.tieline.solvers.internal.Stop;

/** Brings the agents of one run together, and ends them. */
final class Meeting implements AutoCloseable {
    private static final AtomicLong SERIAL = new AtomicLong();

    private final String name;
    private final CallingAgent<?, ?> master;
    private final List<String> sites;
    private final Queue<TalkingAgent> agents = new ConcurrentLinkedQueue<>();

    Meeting(String name, CallingAgent<?, ?> master, List<String> sites) {
        this.name = name;
        this.master = master;
        this.sites = sites;
    }

    /** A name that no other run in this JVM has. */
    static String newName() {
        return "run" + SERIAL.incrementAndGet();
    }

    /**
     * Starts the master and the local sites, and waits for the remote ones.
     *
     * @param local makes the agent of the local site at a position
     */
    void convene(
            IntFunction<TalkingAgent> local,
            @Nullable Door door,
            Duration joinWait,
            Stop stop,
            Consumer<String> notices) {
        Stop joining = stop.child(joinWait);
        launch(name + "-master", master);
        Reception reception = new Reception(master, notices);
        if (door != null) {
            door.open(reception);
        }
        List<TalkingAgent> started = new ArrayList<>();
        for (int site = 0; site < sites.size() && !stop.reached(); site++) {
            if (master.isLocal(site)) {
                TalkingAgent agent = local.apply(site);
                launch(name + "-site" + started.size(), agent);
                started.add(agent);
            }
        }
        started.forEach(TalkingAgent::awaitSetUp);
        if (!started.isEmpty()) {
            master.findLocalSites();
        }
        if (door != null) {
            reception.awaitSites(door.endpoint(), joining);
        }
    }

    private void launch(String agentName, TalkingAgent agent) {
        Platform.launch(agentName, agent);
        agents.add(agent);
    }

    /** The remote sites that are absent now. */
    List<String> missing() {
        return IntStream.range(0, sites.size())
                .filter(site -> !master.isLocal(site) && master.presence(site) != Sites.Presence.PRESENT)
                .mapToObj(sites::get)
                .toList();
    }

    @Override
    public void close() {
        master.adjourn();
        for (TalkingAgent agent = agents.poll(); agent != null; agent = agents.poll()) {
            agent.retire();
        }
    }
}

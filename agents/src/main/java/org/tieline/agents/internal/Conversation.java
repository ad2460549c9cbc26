package org.tieline.agents.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.PlanOptions;
import org.tieline.agents.internal.facility.FacilityAgent;
import org.tieline.agents.internal.facility.Plant;
import org.tieline.agents.internal.facility.Workshop;
import org.tieline.agents.internal.master.MasterAgent;
import org.tieline.agents.internal.master.Reception;
import org.tieline.agents.internal.master.Terms;
import org.tieline.agents.internal.talk.TalkingAgent;
import org.tieline.internal.Results;
import org.tieline.model.Facility;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.platform.internal.Platform;
import org.tieline.platform.internal.link.Door;
import org.tieline.solvers.internal.Journal;
import org.tieline.solvers.internal.Kinds;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.Sites;
import org.tieline.solvers.internal.Stop;
import org.tieline.solvers.internal.revise.Brief;

/** The agents of one run: it starts them, lets the master plan, and ends them. */
final class Conversation implements AutoCloseable {
    private static final AtomicLong SERIAL = new AtomicLong();

    private final String name = "run" + SERIAL.incrementAndGet();
    private final Problem problem;
    private final PlanOptions options;
    private final Run run;
    private final Equipment equipment;
    private final Consumer<String> notices;
    private final MasterAgent master;
    private final Queue<TalkingAgent> agents = new ConcurrentLinkedQueue<>();
    private volatile @Nullable InvalidInputException refusal;

    Conversation(Problem problem, PlanOptions options, Run run, Equipment equipment, Consumer<String> notices) {
        this.problem = problem;
        this.options = options;
        this.run = run;
        this.equipment = equipment;
        this.notices = notices;
        List<String> ids = problem.facilities().stream().map(Facility::id).toList();
        Terms terms = new Terms(options.grace(), run.stop(), notices);
        master = new MasterAgent(name, ids, options.remote(), terms, equipment.trace());
    }

    Result hold(Brief brief, Kinds kinds, Wiring wiring) {
        Stop joining = run.stop().child(options.joinWait());
        launch(name + "-master", master);
        Reception reception = new Reception(master, notices);
        Door door = equipment.door();
        if (door != null) {
            door.open(reception);
        }
        startFacilities(new Workshop(wiring.opener().apply(kinds), kinds, run.cores(), run.stop()));
        if (door != null) {
            reception.awaitSites(door.endpoint(), joining);
        }
        Sittings sittings =
                new Sittings(brief.freeze().book(), master, brief.freeze().now());
        Result result = brief.answer(
                (book, search) ->
                        wiring.master().plan(book, options.method(), sittings.of(book), equipment.journal(), search),
                (variant, trial) -> wiring.master().plan(variant, "auto", sittings.of(variant), Journal.NONE, trial),
                run);
        sittings.award(result);
        InvalidInputException refused = refusal;
        if (refused != null) {
            throw refused;
        }
        Set<String> gone = new HashSet<>(result.missing());
        gone.addAll(brief.replanning() ? missing() : List.of());
        return Results.stamped(
                result,
                0,
                problem.facilities().stream()
                        .map(Facility::id)
                        .filter(gone::contains)
                        .toList());
    }

    private void startFacilities(Workshop workshop) {
        List<FacilityAgent> facilities = new ArrayList<>();
        for (Plant plant : Plant.allOf(problem)) {
            if (!options.remote().contains(plant.id()) && !run.stop().reached()) {
                FacilityAgent agent = new FacilityAgent(name, plant, workshop, this::explain, equipment.trace());
                launch(name + "-site" + facilities.size(), agent);
                facilities.add(agent);
            }
        }
        facilities.forEach(TalkingAgent::awaitSetUp);
        if (!facilities.isEmpty()) {
            master.findLocalSites();
        }
    }

    /** A site in this JVM hides nothing. If it cannot model the problem, the run ends with that message. */
    private String explain(Throwable trouble) {
        if (trouble instanceof InvalidInputException invalid) {
            refusal = invalid;
            run.stop().request();
        }
        return trouble.toString();
    }

    private void launch(String agentName, TalkingAgent agent) {
        Platform.launch(agentName, agent);
        agents.add(agent);
    }

    /** The remote sites that are absent now. */
    List<String> missing() {
        return IntStream.range(0, problem.facilities().size())
                .filter(site -> !master.isLocal(site) && master.presence(site) != Sites.Presence.PRESENT)
                .mapToObj(site -> problem.facilities().get(site).id())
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

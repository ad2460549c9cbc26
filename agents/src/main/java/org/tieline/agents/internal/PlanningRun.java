package org.tieline.agents.internal;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tieline.PlanOptions;
import org.tieline.Planner;
import org.tieline.Planning;
import org.tieline.internal.Validation;
import org.tieline.internal.message.Answer;
import org.tieline.internal.replan.Idleness;
import org.tieline.internal.wire.Codec;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Order;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.platform.internal.Daemons;
import org.tieline.platform.internal.Platform;
import org.tieline.solvers.internal.Cores;
import org.tieline.solvers.internal.Kinds;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.Stop;
import org.tieline.solvers.internal.baseline.Baselines;
import org.tieline.solvers.internal.revise.Brief;
import org.tieline.solvers.internal.revise.Solver;

/** Runs a method on one thread and watches it from another, so that the time limit holds whatever the solver does. */
public final class PlanningRun implements Planning {
    private static final Duration OVERRUN = Duration.ofSeconds(1);
    private static final long POLL_MILLIS = 20;

    private final Brief brief;
    private final Stop stop;
    private final Referee referee;
    private final Outlet<String> notices;
    private final Equipment equipment;
    private final CompletableFuture<Result> outcome = new CompletableFuture<>();
    private volatile @Nullable Conversation conversation;

    private PlanningRun(Brief brief, Stop stop, Referee referee, Outlet<String> notices, Equipment equipment) {
        this.brief = brief;
        this.stop = stop;
        this.referee = referee;
        this.notices = notices;
        this.equipment = equipment;
    }

    /** Starts the JADE platform and the codec in the background, for a caller that has other things to do first. */
    public static void warmUp() {
        Daemons.POOL.execute(Platform::await);
        Daemons.POOL.execute(() -> Codec.REPLIES.write(Answer.UNDECIDED));
    }

    /** As {@link Planner#start}. */
    public static Planning start(Problem given, PlanOptions options, Wiring wiring) {
        long began = System.nanoTime();
        Stop stop = Stop.after(options.timeLimit());
        Methods.validate(options);
        if (Methods.usesAgents(options.method())) {
            warmUp();
        }
        Set<String> remote = options.remote();
        Validation.validate(given, remote);
        Problem problem = withoutOptionsAt(given, remote);
        Kinds kinds = Kinds.load(options.plugins());
        kinds.validate(problem, remote);
        Kinds.requireMethod(problem, remote, options.method());

        Outlet<String> notices = new Outlet<>(options.notices());
        Brief brief = Brief.of(problem, options.from(), options.now(), remote, kinds, notices);
        Referee referee = new Referee(problem.objective(), brief::check, options, stop, began);
        Equipment equipment = Equipment.open(brief.freeze().problem(), options, notices);
        PlanningRun planning = new PlanningRun(brief, stop, referee, notices, equipment);
        Run run = new Run(options.seed(), new Cores(options.threads()), wiring.tuning(), stop, referee);
        Daemons.POOL.execute(() -> planning.supervise(() -> {
            if (!Methods.usesAgents(options.method())) {
                Solver model = (variant, search) -> Baselines.solve(
                        options.method(), Idleness.close(variant, brief.freeze().now(), remote, kinds), search);
                return brief.answer(model, model, run);
            }
            try (Conversation talk = new Conversation(problem, options, run, equipment, notices)) {
                planning.conversation = talk;
                return talk.hold(brief, kinds, wiring);
            }
        }));
        return planning;
    }

    /** A remote site's own file is the truth about it, whatever the master's file says. */
    private static Problem withoutOptionsAt(Problem problem, Set<String> remote) {
        if (remote.isEmpty()) {
            return problem;
        }
        List<Order> orders = problem.orders().stream()
                .map(order -> order.withOptions(order.options().stream()
                        .filter(option -> !remote.contains(option.facility()))
                        .toList()))
                .toList();
        return new Problem(problem.name(), problem.objective(), problem.facilities(), orders);
    }

    private void supervise(Supplier<Result> solver) {
        try {
            Result result;
            try {
                result = watch(CompletableFuture.supplyAsync(solver, Daemons.POOL));
            } finally {
                tidy();
            }
            outcome.complete(result);
        } catch (ExecutionException e) {
            outcome.completeExceptionally(Objects.requireNonNullElse(e.getCause(), e));
        } catch (Throwable e) {
            outcome.completeExceptionally(e);
        }
    }

    private Result watch(CompletableFuture<Result> solving) throws ExecutionException, InterruptedException {
        Stop overrun = null;
        while (overrun == null || !overrun.reached()) {
            try {
                return referee.approve(solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                if (overrun == null && stop.reached()) {
                    overrun = Stop.after(OVERRUN);
                }
            }
        }
        Conversation talk = conversation;
        return brief.describe(referee.latest(talk == null ? List.of() : talk.missing()), false);
    }

    private void tidy() {
        stop.request();
        referee.close();
        Conversation talk = conversation;
        if (talk != null) {
            talk.close();
        }
        equipment.close();
        notices.close();
    }

    @Override
    public void cancel() {
        stop.request();
    }

    @Override
    public boolean isDone() {
        return outcome.isDone();
    }

    @Override
    public Result result() {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return outcome.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    cancel();
                }
            }
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof InvalidInputException invalid) {
                throw invalid;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("planning failed: " + cause, cause);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}

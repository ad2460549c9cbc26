package org.tieline.solvers.internal.master;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tieline.internal.Limits;
import org.tieline.internal.message.Answer;
import org.tieline.internal.message.Bundles;
import org.tieline.internal.message.Cut;
import org.tieline.internal.message.Failure;
import org.tieline.internal.message.Offer;
import org.tieline.internal.message.Probe;
import org.tieline.internal.message.Proposal;
import org.tieline.internal.message.Reply;
import org.tieline.internal.message.Request;
import org.tieline.internal.message.Schedule;
import org.tieline.internal.message.Survey;
import org.tieline.internal.message.Verdict;
import org.tieline.solvers.internal.Sites;
import org.tieline.solvers.internal.Stop;

/** Puts the master's questions to the sites, vets the answers and enters them in the {@link Ledger}. Thread-safe. */
final class Switchboard {
    private static final long POLL_MILLIS = 10;

    private final Catalog catalog;
    private final Ledger ledger;
    private final Sites sites;
    private final Stop stop;

    Switchboard(Catalog catalog, Ledger ledger, Sites sites, Stop stop) {
        this.catalog = catalog;
        this.ledger = ledger;
        this.sites = sites;
        this.stop = stop;
    }

    /** Waits for a reply, unless the stop comes first. */
    static Reply await(CompletableFuture<Reply> reply, Stop stop) {
        while (!stop.reached() || reply.isDone()) {
            try {
                return reply.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                Thread.onSpinWait();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                stop.request();
            } catch (ExecutionException failed) {
                throw new IllegalStateException("a line to a site broke", failed.getCause());
            }
        }
        return new Failure("the search was stopped");
    }

    /** A question that is under way. */
    final class Call {
        private final int site;
        private final Request request;
        private final CompletableFuture<Reply> reply;

        private Call(int site, Request request) {
            this.site = site;
            this.request = request;
            this.reply = isPresent(site)
                    ? sites.ask(site, request)
                    : CompletableFuture.completedFuture(new Failure("it is away"));
        }

        int site() {
            return site;
        }

        /** Waits for the answer, and records what it teaches. Empty if there is no usable one. */
        Optional<Answer> answer() {
            Reply got = await(reply, stop);
            if (got instanceof Failure || !ledger.trusts(site)) {
                return Optional.empty();
            }
            Optional<String> fault =
                    got instanceof Answer answer ? enter(answer) : Optional.of("it answered another question");
            fault.ifPresent(reason -> dismiss(site, reason));
            return fault.isPresent() ? Optional.empty() : Optional.of((Answer) got);
        }

        /** Waits for the reply to a survey. Empty if the site declines, or there is no usable one. */
        Optional<Bundles> bundles() {
            if (!(await(reply, stop) instanceof Bundles bundles)
                    || !(request instanceof Survey survey)
                    || !ledger.trusts(site)) {
                return Optional.empty();
            }
            Optional<String> fault = Vetting.bundles(catalog, site, survey, bundles, ledger.confirmed(site));
            fault.ifPresent(reason -> dismiss(site, reason));
            return fault.isPresent() ? Optional.empty() : Optional.of(bundles);
        }

        private Optional<String> enter(Answer answer) {
            Lessons lessons = new Lessons(answer.rows(), answer.cuts());
            Optional<String> fault = Vetting.lessons(catalog.quote(site), lessons)
                    .or(() -> Vetting.schedule(catalog, site, answer.schedule(), offered()));
            if (fault.isPresent()) {
                return fault;
            }
            long ceiling = request instanceof Probe probe ? probe.ceiling() : Limits.MAX_TOTAL;
            if (request instanceof Offer offer && answer.schedule().share() > offer.cap()) {
                return Optional.of("its pick is above the cap");
            }
            if (request instanceof Proposal proposal) {
                ceiling = proposal.ceiling();
                Load load = new Load(site, proposal.ways());
                boolean met = answer.schedule().slots().size() == load.size()
                        && answer.schedule().share() <= proposal.target();
                if (answer.verdict() == Verdict.ACCEPTED && !met) {
                    return Optional.of("it accepted a proposal without scheduling it");
                }
                if (answer.verdict() == Verdict.REFUSED && !lessons.exclude(load, proposal.target())) {
                    List<Cut> cuts = new ArrayList<>(answer.cuts());
                    cuts.add(load.noGood(catalog.quote(site), proposal.target() + 1));
                    lessons = new Lessons(answer.rows(), cuts);
                }
            }
            ledger.confirm(site, answer.schedule());
            return ledger.learn(site, lessons, ceiling)
                    ? Optional.empty()
                    : Optional.of("it ruled out a schedule that it had confirmed");
        }

        private IntPredicate offered() {
            BitSet ways = new BitSet();
            if (request instanceof Proposal proposal) {
                proposal.ways().forEach(ways::set);
            } else if (request instanceof Offer offer) {
                offer.prizes().forEach(prize -> ways.set(prize.way()));
            }
            return way -> way >= 0 && ways.get(way);
        }
    }

    Call call(int site, Request request) {
        return new Call(site, request);
    }

    boolean isPresent(int site) {
        return sites.presence(site) == Sites.Presence.PRESENT && ledger.trusts(site);
    }

    /** The sites that have ways but cannot be asked. */
    List<Integer> silent() {
        return IntStream.range(0, catalog.sites())
                .filter(site -> catalog.columnsAt(site).length > 0 && !isPresent(site))
                .boxed()
                .toList();
    }

    boolean mayReturn(int site) {
        return sites.presence(site) == Sites.Presence.AWAY && ledger.trusts(site);
    }

    /** Offers the ledger a plan of confirmed schedules. */
    void submit(List<Schedule> schedules) {
        for (int site : ledger.submit(Plan.of(catalog, schedules))) {
            dismiss(site, "it confirmed a schedule that it had ruled out");
        }
    }

    private void dismiss(int site, String reason) {
        ledger.distrust(site);
        ledger.tell(() -> catalog.siteId(site) + " is no longer trusted: " + reason);
        sites.dismiss(site, reason);
    }
}

package org.tieline.solvers.internal.master;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tieline.internal.Links;
import org.tieline.internal.message.Quote;
import org.tieline.internal.message.Schedule;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.solvers.internal.Journal;
import org.tieline.solvers.internal.Run;
import org.tieline.solvers.internal.Sites;
import org.tieline.solvers.internal.Stop;

/**
 * The Benders loop on one order book, one round of calls at a time, for a caller who keeps the clock. All its budgets
 * count work, so given sites that answer each request before the next is made, it repeats exactly.
 */
public final class Negotiation {
    /** The most effort that a site is asked for, and the master's own budget, grow with the rounds that are allowed. */
    private static final long EFFORT_PER_ROUND = 150;

    private static final long LEAST_EFFORT = 7_500;
    private static final long WORK_PER_ROUND = 2;

    /** What each site is prepared to say, and whether there is time to hear it. */
    public interface Etiquette {
        /** Whether the site answers proposals. If not, it is taken to agree. */
        boolean answers(int site);

        boolean givesReasons(int site);

        boolean counterOffers(int site);

        /** Ends the round of the calls made since the last one, if any were, and tells whether another may follow. */
        boolean endRound();
    }

    /**
     * How a negotiation ended.
     *
     * @param result the best plan that every site has confirmed, or a proof that there is none, or neither
     * @param stranded the orders for which no site quoted; if there are any, the result is "infeasible"
     * @param proposed the site of each order in the master's latest assignment; empty if orders are stranded
     */
    public record Outcome(Result result, List<String> stranded, Map<String, String> proposed) {}

    private final Desk desk;
    private final Catalog catalog;
    private final Ledger ledger;

    /** Calls for quotes. Site k is the book's k-th facility, and every site must quote. */
    public Negotiation(Problem book, Sites sites, Run run) {
        Links links = new Links(book.orders());
        List<Quote> quotes = Quoting.collect(book, links, "auto", sites, run).stream()
                .map(quote -> quote.orElse(Quoting.NONE))
                .toList();
        catalog = new Catalog(book, links, quotes);
        Stop done = run.stop().child();
        ledger = new Ledger(catalog, true, Journal.NONE, run.observer(), done);
        desk = new Desk(catalog, ledger, new Switchboard(catalog, ledger, sites, done), run, done);
        Wording wording = new Wording(catalog);
        IntStream.range(0, catalog.sites()).forEach(site -> ledger.tell(() -> wording.quote(site)));
        ledger.raise(ledger.plainBound());
        if (book.orders().isEmpty()) {
            desk.switchboard().submit(Collections.nCopies(catalog.sites(), Schedule.EMPTY));
        }
    }

    /** Lets the market and the relaxation work first, as {@code auto} does, for a caller to whom calls are free. */
    public void prepare(int auctions) {
        if (desk.stop().reached()) {
            return;
        }
        try (Relaxation relaxation = new Relaxation(desk)) {
            Market market = new Market(desk, relaxation);
            for (int auction = 0; auction < auctions && !desk.stop().reached(); auction++) {
                relaxation.tighten();
                market.hold();
            }
            relaxation.tighten();
        }
    }

    /**
     * Proposes until the answer is proved, the etiquette allows no further round, or the budget is spent.
     *
     * @param rounds sets the budgets for computing
     */
    public Outcome hold(Etiquette etiquette, Leaning leaning, long rounds) {
        boolean more = etiquette.endRound();
        List<String> stranded = IntStream.range(0, catalog.orders())
                .filter(order -> catalog.columnsOf(order).length == 0)
                .mapToObj(order -> catalog.problem().orders().get(order).id())
                .toList();
        if (!stranded.isEmpty()) {
            return new Outcome(ledger.result(), stranded, Map.of());
        }
        BitSet terse = new BitSet();
        IntStream.range(0, catalog.sites()).forEach(site -> terse.set(site, !etiquette.givesReasons(site)));
        Proposals proposals = Proposals.oneCallEach(desk, terse, etiquette::counterOffers);
        Drafts drafts = new Drafts(desk, leaning, etiquette::answers, WORK_PER_ROUND * rounds);
        BendersLoop loop =
                BendersLoop.counted(desk, proposals, drafts::next, Math.max(LEAST_EFFORT, EFFORT_PER_ROUND * rounds));
        Haggling haggling = new Haggling(desk, etiquette::counterOffers);
        boolean allAnswer = IntStream.range(0, catalog.sites()).allMatch(etiquette::answers);
        while (more && !desk.stop().reached() && !drafts.isSpent()) {
            haggling.round();
            long lessons = ledger.lessonCount();
            more = desk.stop().reached() || loop.round();
            haggling.hear(proposals::lastWord);
            // No plan is ever confirmed by a site that does not answer, so the first that nobody objects to stands.
            if (!allAnswer && drafts.isFresh() && ledger.lessonCount() == lessons) {
                etiquette.endRound();
                return outcome(drafts);
            }
            more &= etiquette.endRound();
        }
        if (!desk.stop().reached()) {
            ledger.raise(drafts.last().bound());
        }
        return outcome(drafts);
    }

    private Outcome outcome(Drafts drafts) {
        Map<String, String> proposed = new HashMap<>();
        for (Load load : drafts.latest().loads()) {
            load.ways()
                    .forEach(way -> proposed.put(
                            catalog.quote(load.site()).ways().get(way).order(), catalog.siteId(load.site())));
        }
        return new Outcome(ledger.result(), List.of(), proposed);
    }
}

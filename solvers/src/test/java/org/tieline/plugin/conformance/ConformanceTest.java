package org.tieline.plugin.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tieline.internal.Limits;
import org.tieline.model.InvalidInputException;
import org.tieline.model.Objective;
import org.tieline.model.Setup;
import org.tieline.plugin.Bidder;
import org.tieline.plugin.Booking;
import org.tieline.plugin.Clash;
import org.tieline.plugin.Effort;
import org.tieline.plugin.Job;
import org.tieline.plugin.Limit;
import org.tieline.plugin.LoadLimit;
import org.tieline.plugin.Lot;
import org.tieline.plugin.Minimiser;
import org.tieline.plugin.Outcome;
import org.tieline.plugin.Plant;
import org.tieline.plugin.Scheduler;
import org.tieline.plugin.toy.Bench;
import org.tieline.plugin.toy.Mixer;

class ConformanceTest {
    private static Conformance mixer(Function<Plant<Mixer.Fields>, Scheduler> scheduler) {
        Mixer kind = new Mixer() {
            @Override
            public Scheduler open(Plant<Fields> plant) {
                return scheduler.apply(plant);
            }
        };
        return Conformance.of(kind).settings(Mixer.WASHES).books(200);
    }

    private static String onlyFault(Conformance kit) {
        List<String> faults = kit.run().faults();
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }

    private static String onlyFault(Bench kind) {
        return onlyFault(Conformance.of(kind).books(200));
    }

    @Test
    void passesHonestPlugins() {
        for (Conformance kit : List.of(
                Conformance.of(new Bench()).settings("{}", "{\"minOrders\": 2}"),
                Conformance.of(new Mixer()).settings(Mixer.WASHES))) {
            Report report = kit.books(300).verify();

            assertThat(report.schedules()).isGreaterThan(1000);
            assertThat(report.refusals()).isGreaterThan(100);
            assertThat(report.undecided()).isZero();
        }
    }

    @Test
    void catchesAScheduleThatBreaksTheKindsRules() {
        Bench hasty = Bench.scheduledBy(plant -> (jobs, effort) -> Outcome.scheduled(
                jobs.stream().map(job -> job.at(job.release())).toList()));

        assertThat(onlyFault(hasty)).startsWith("bad answer:").contains("above the capacity", "job A: duration");
    }

    @Test
    void catchesAThrow() {
        Bench broken = Bench.scheduledBy(
                plant -> (jobs, effort) -> Outcome.scheduled(List.of(jobs.get(7).at(0))));

        assertThat(onlyFault(broken)).contains("in schedule(), threw", "ConformanceTest.java:");
    }

    @Test
    void catchesAHeuristicThatSaysImpossible() {
        Bench greedy = Bench.scheduledBy(plant -> (jobs, effort) -> {
            Outcome outcome = new Bench.Serial(plant).schedule(jobs, effort);
            boolean inOrder = outcome.bookings()
                    .map(all -> all.stream().map(Booking::job).toList().equals(jobs))
                    .orElse(false);
            return inOrder ? outcome : Outcome.impossible();
        });

        assertThat(onlyFault(greedy)).startsWith("false refusal: schedule() said impossible, but check() allows A [");
        assertThat(onlyFault(greedy)).isEqualTo(onlyFault(greedy));
        assertThatThrownBy(Conformance.of(greedy).books(200)::verify)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("facility: capacity");
    }

    @Test
    void catchesAFalseClaimOfMonotonicity() {
        assertThat(onlyFault(mixer(plant -> new Mixer.Cheapest(plant) {
                    @Override
                    public boolean isMonotone() {
                        return true;
                    }

                    @Override
                    public Outcome minimise(List<Job> jobs, long enough, long limit, Effort effort) {
                        return enough > Limits.MAX_TOTAL
                                ? super.minimise(jobs, enough, limit, effort)
                                : Outcome.undecided();
                    }
                })))
                .startsWith("not monotone:")
                .contains("but without");
    }

    @Test
    void catchesAFeasibleSchedulePassedOffAsTheBest() {
        assertThat(onlyFault(mixer(plant -> new Minimiser() {
                    @Override
                    public Outcome schedule(List<Job> jobs, Effort effort) {
                        return new Mixer.Cheapest(plant).schedule(jobs, effort);
                    }

                    @Override
                    public Outcome minimise(List<Job> jobs, long enough, long limit, Effort effort) {
                        Outcome first = schedule(jobs, effort);
                        long end = first.bookings().orElse(List.of()).stream()
                                .mapToLong(Booking::end)
                                .max()
                                .orElse(0);
                        return first.withBound(plant.objective() == Objective.MAKESPAN ? end : 0);
                    }
                })))
                .startsWith("false bound: minimise(");
    }

    @Test
    void catchesExtraCostsThatNothingMinimises() {
        assertThat(onlyFault(mixer(plant -> new Mixer.Cheapest(plant)::schedule)))
                .startsWith("unprovable extra cost:")
                .contains("Minimiser");
    }

    private static Bench withRelaxation(Function<Plant<Bench.Fields>, LoadLimit> limit) {
        return Bench.scheduledBy(plant -> new Bench.Serial(plant) {
            @Override
            public List<LoadLimit> relaxation() {
                return List.of(limit.apply(plant));
            }
        });
    }

    @Test
    void catchesARelaxationThatCutsOffASchedule() {
        Bench oneAtATime = withRelaxation(plant -> new LoadLimit(
                plant.jobs().stream().collect(Collectors.toMap(job -> job, Job::duration)),
                plant.objective() == Objective.MAKESPAN ? 0 : 99,
                1));

        assertThat(onlyFault(oneAtATime)).startsWith("false relaxation:").contains("<= 0 + 1 share\" rules out");
    }

    @Test
    void catchesARelaxationThatChanges() {
        AtomicLong calls = new AtomicLong();

        assertThat(onlyFault(withRelaxation(plant -> new LoadLimit(Map.of(), calls.incrementAndGet()))))
                .startsWith("changing relaxation:");
    }

    @Test
    void catchesACutThatHoldsOnlyForTheRefusedSet() {
        Bench careless = Bench.scheduledBy(plant -> new Bench.Serial(plant) {
            @Override
            public List<Limit> cuts(List<Job> jobs, long share, Effort effort) {
                return List.of(new Clash(Set.copyOf(jobs), jobs.size(), share));
            }
        });

        assertThat(Conformance.of(careless).books(200).run().faults()).isEmpty();
        assertThat(onlyFault(
                        Conformance.of(careless).settings("{\"minOrders\": 2}").books(200)))
                .startsWith("false cut: \"any 1 of [A] cannot be made together\" rules out");
    }

    @Test
    void catchesACheckThatReadsWindows() {
        Bench nosy = new Bench() {
            @Override
            public List<String> check(Plant<Fields> plant, List<Booking> bookings) {
                return bookings.stream().allMatch(booking -> plant.jobs().contains(booking.job()))
                        ? super.check(plant, bookings)
                        : List.of("narrowed");
            }
        };

        assertThat(onlyFault(nosy)).startsWith("check reads windows:");
    }

    @Test
    void doesNotPassAPluginThatDecidesNothing() {
        assertThat(onlyFault(Bench.scheduledBy(plant -> (jobs, effort) -> Outcome.undecided())))
                .contains("nothing was tested");
    }

    @Test
    void namesTheSettingThatASampleLacks() {
        assertThatThrownBy(Conformance.of(new Mixer())::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("\"washes\" is missing");
    }

    @Test
    void catchesALimitThatOnlyAProbeBringsOut() {
        Bench stingy = Bench.scheduledBy(plant -> new Bench.Serial(plant) {
            @Override
            public List<LoadLimit> separate(Map<Job, Double> load, double share, long ceiling, Effort effort) {
                return List.of(
                        new LoadLimit(load.keySet().stream().collect(Collectors.toMap(job -> job, job -> 1L)), 1));
            }
        });

        assertThat(onlyFault(stingy)).startsWith("false limit from separate:");
    }

    @Test
    void catchesAPickThatIsNotAllowed() {
        class Greedy extends Bench.Serial implements Bidder {
            Greedy(Plant<Bench.Fields> plant) {
                super(plant);
            }

            @Override
            public List<Booking> pick(List<Lot> lots, List<Booking> current, long cap, Effort effort) {
                return current;
            }
        }

        assertThat(onlyFault(Bench.scheduledBy(Greedy::new))).startsWith("bad pick: pick(cap ");
    }

    @Test
    void catchesASetupBeforeTimeZero() {
        Bench early = new Bench() {
            @Override
            public List<Setup> setups(Plant<Fields> plant, List<Booking> bookings) {
                return Collections.nCopies(bookings.size(), new Setup(1, 0));
            }
        };

        assertThat(onlyFault(early)).contains("a setup that begins before time 0");
    }
}

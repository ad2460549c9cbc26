package org.tieline.plugin.toy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.plugin.Booking;
import org.tieline.plugin.Effort;
import org.tieline.plugin.FacilityKind;
import org.tieline.plugin.Job;
import org.tieline.plugin.Outcome;
import org.tieline.plugin.Plant;
import org.tieline.plugin.Scheduler;

/** A shop as the least that a plug-in can be: it says yes or no. With {@code minOrders}, fewer orders can be harder. */
public class Bench implements FacilityKind<Bench.Fields> {
    /** A bench that works at all makes at least {@code minOrders} orders that take time. */
    public record Fields(Optional<Integer> minOrders) {}

    /** A bench's rules with another scheduler. */
    public static Bench scheduledBy(Function<Plant<Fields>, Scheduler> scheduler) {
        return new Bench() {
            @Override
            public Scheduler open(Plant<Fields> plant) {
                return scheduler.apply(plant);
            }
        };
    }

    @Override
    public String name() {
        return "bench";
    }

    @Override
    public Class<Fields> settingsType() {
        return Fields.class;
    }

    @Override
    public List<String> check(Plant<Fields> plant, List<Booking> bookings) {
        return bookings.size() < plant.settings().minOrders().orElse(0)
                ? List.of("too few orders")
                : plant.overloads(bookings);
    }

    @Override
    public Scheduler open(Plant<Fields> plant) {
        return new Serial(plant);
    }

    /** Tries every sequence, each job at its earliest. */
    public static class Serial implements Scheduler {
        protected final Plant<Fields> plant;

        public Serial(Plant<Fields> plant) {
            this.plant = plant;
        }

        @Override
        public boolean isMonotone() {
            return plant.settings().minOrders().isEmpty();
        }

        @Override
        public Outcome schedule(List<Job> jobs, Effort effort) {
            long running = jobs.stream().filter(job -> job.duration() > 0).count();
            List<Booking> booked = new ArrayList<>();
            boolean enough =
                    running == 0 || running >= plant.settings().minOrders().orElse(0);
            // Says "impossible" even when the effort ran out, as a careless plug-in would.
            return enough && extend(booked, jobs, effort) ? Outcome.scheduled(booked) : Outcome.impossible();
        }

        private boolean extend(List<Booking> booked, List<Job> left, Effort effort) {
            List<Booking> next = new ArrayList<>();
            for (Job job : left) {
                long start = Sequences.ready(job, booked);
                while (start + job.duration() <= job.deadline()
                        && job.demand() <= plant.capacity()
                        && !fits(job.at(start), booked)) {
                    start++;
                }
                if (start + job.duration() > job.deadline() || job.demand() > plant.capacity()) {
                    return false;
                }
                next.add(job.at(start));
            }
            for (Booking booking : next) {
                if (Sequences.isFree(booking.job(), left) && effort.spend(1)) {
                    booked.add(booking);
                    if (extend(booked, Sequences.without(left, booking.job()), effort)) {
                        return true;
                    }
                    booked.remove(booked.size() - 1);
                }
            }
            return left.isEmpty();
        }

        private boolean fits(Booking booking, List<Booking> booked) {
            for (long time = booking.start(); time < booking.end(); time++) {
                long load = booking.job().demand();
                for (Booking other : booked) {
                    load += other.start() <= time && time < other.end()
                            ? other.job().demand()
                            : 0;
                }
                if (load > plant.capacityDuring(time, time + 1)) {
                    return false;
                }
            }
            return true;
        }
    }
}

package com.example.oven;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.model.Objective;
import org.tieline.plugin.Effort;
import org.tieline.plugin.Job;
import org.tieline.plugin.LoadLimit;
import org.tieline.plugin.Plant;
import org.tieline.plugin.Scheduler;

/** A job holds its part of the oven while it bakes and until the oven is reloaded, and there is only so much oven. */
interface OvenLimits extends Scheduler {
    Plant<Oven.Settings> plant();
    /** The limit on all the work: up to the makespan, or else up to the last deadline if there is one. */
    @Override
    default List<LoadLimit> relaxation() {
        if (plant().objective() == Objective.MAKESPAN) {
            long spare =
                    Math.multiplyExact(plant().capacity(), plant().settings().reloadTime());
            return List.of(new LoadLimit(roomNeeded(0, Job.NO_DEADLINE), spare, plant().capacity()));
        }
        return dated(plant().jobs()).map(Job::deadline).max(Long::compare).map(last -> between(0, last)).stream()
                .toList();
    }

    /** For each release, the limit up to the deadline by which a load has most overfilled the oven. */
    @Override
    default List<LoadLimit> separate(Map<Job, Double> load, double share, long ceiling, Effort effort) {
        List<Job> byDeadline = dated(load.keySet())
                .sorted(Comparator.comparingLong(Job::deadline))
                .toList();
        TreeMap<Double, long[]> windows = new TreeMap<>();
        for (long from : byDeadline.stream().mapToLong(Job::release).distinct().toArray()) {
            double used = 0;
            double worst = 0.01;
            long until = from;
            for (Job job :
                    byDeadline.stream().filter(job -> job.release() >= from).toList()) {
                used += load.get(job) * room(job);
                if (used - room(from, job.deadline()) > worst) {
                    worst = used - room(from, job.deadline());
                    until = job.deadline();
                }
            }
            if (until > from) {
                windows.put(-worst, new long[] {from, until});
            }
        }
        return windows.values().stream()
                .limit(5)
                .map(window -> between(window[0], window[1]))
                .toList();
    }

    private static Stream<Job> dated(Collection<Job> jobs) {
        return jobs.stream().filter(job -> job.deadline() != Job.NO_DEADLINE);
    }

    private LoadLimit between(long from, long to) {
        return new LoadLimit(roomNeeded(from, to), room(from, to));
    }

    private Map<Job, Long> roomNeeded(long from, long to) {
        return plant().jobs().stream()
                .filter(job -> job.release() >= from && job.deadline() <= to)
                .collect(Collectors.toMap(job -> job, this::room));
    }

    private long room(Job job) {
        return Math.multiplyExact(
                job.demand(), job.duration() + plant().settings().reloadTime());
    }

    private long room(long from, long to) {
        return Math.multiplyExact(
                plant().capacity(), to - from + plant().settings().reloadTime());
    }
}

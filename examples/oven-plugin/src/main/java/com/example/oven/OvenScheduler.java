package com.example.oven;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tieline.plugin.Booking;
import org.tieline.plugin.Effort;
import org.tieline.plugin.Job;
import org.tieline.plugin.Outcome;
import org.tieline.plugin.Plant;

/** Tries every sequence of batches, most urgent job first, and starts each batch as early as it can. */
record OvenScheduler(Plant<Oven.Settings> plant) implements OvenLimits {
    @Override
    public boolean isMonotone() {
        return true;
    }

    @Override
    public Outcome schedule(List<Job> jobs, Effort effort) {
        List<Job> byUrgency = new ArrayList<>(jobs);
        byUrgency.sort(Comparator.comparingLong(Job::deadline));
        Search search = new Search(plant, effort, new HashMap<>(), new HashMap<>());
        if (search.finish(byUrgency, 0)) {
            return Outcome.scheduled(List.copyOf(search.booked.values()));
        }
        return effort.spend(0) ? Outcome.impossible() : Outcome.undecided();
    }

    private record Search(
            Plant<Oven.Settings> plant, Effort effort, Map<String, Booking> booked, Map<List<Job>, Long> tried) {
        /** Books the jobs left, in an oven that is ready at the given time. */
        boolean finish(List<Job> left, long ready) {
            if (left.isEmpty() || tried.getOrDefault(left, Long.MAX_VALUE) <= ready) {
                return left.isEmpty();
            }
            tried.put(left, ready);
            List<Job> free = new ArrayList<>(left);
            free.removeIf(job -> !booked.keySet().containsAll(job.after()));
            for (Job job : free) {
                if (job.duration() == 0) {
                    return earliest(job) <= job.deadline() && book(List.of(job), earliest(job), left, ready);
                }
            }
            return effort.spend(2L * left.size())
                    && left.stream().allMatch(job -> job.duration() == 0 || ready + job.duration() <= job.deadline())
                    && fill(List.of(), free, left, ready);
        }

        /** Tries the batch with each choice of the candidates added, the fuller ones first. */
        boolean fill(List<Job> batch, List<Job> candidates, List<Job> left, long ready) {
            long load = batch.stream().mapToLong(Job::demand).sum();
            long length = batch.stream().mapToLong(Job::duration).max().orElse(0);
            long release = batch.stream().mapToLong(this::earliest).reduce(ready, Math::max);
            long start = plant.earliestFit(release, length, load).orElseThrow();
            if (!effort.spend(2) || batch.stream().anyMatch(job -> start + job.duration() > job.deadline())) {
                return false;
            }
            for (int k = 0; k < candidates.size(); k++) {
                Job job = candidates.get(k);
                boolean alike = batch.isEmpty() || batch.get(0).family().equals(job.family());
                if (alike && load + job.demand() <= plant.capacity()) {
                    List<Job> fuller = new ArrayList<>(batch);
                    fuller.add(job);
                    if (fill(fuller, candidates.subList(k + 1, candidates.size()), left, ready)) {
                        return true;
                    }
                }
            }
            long reloaded = start + length + plant.settings().reloadTime();
            return !batch.isEmpty() && book(batch, start, left, reloaded);
        }

        boolean book(List<Job> batch, long start, List<Job> left, long ready) {
            batch.forEach(job -> booked.put(job.id(), job.at(start)));
            if (finish(
                    left.stream().filter(job -> !booked.containsKey(job.id())).toList(), ready)) {
                return true;
            }
            batch.forEach(job -> booked.remove(job.id()));
            return false;
        }

        long earliest(Job job) {
            return job.after().stream().mapToLong(id -> booked.get(id).end()).reduce(job.release(), Math::max);
        }
    }
}

package org.tieline.plugin.toy;

import java.util.List;
import org.tieline.plugin.Booking;
import org.tieline.plugin.Job;

/** Steps that the toy schedulers share. */
final class Sequences {
    private Sequences() {}

    static long ready(Job job, List<Booking> booked) {
        long ready = job.release();
        for (Booking other : booked) {
            ready = job.after().contains(other.job().id()) ? Math.max(ready, other.end()) : ready;
        }
        return ready;
    }

    static boolean isFree(Job job, List<Job> left) {
        return job.after().isEmpty()
                || left.stream().noneMatch(other -> job.after().contains(other.id()));
    }

    static List<Job> without(List<Job> jobs, Job gone) {
        return jobs.stream().filter(job -> job != gone).toList();
    }
}

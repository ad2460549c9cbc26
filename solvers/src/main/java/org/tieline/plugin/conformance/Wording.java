package org.tieline.plugin.conformance;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.tieline.model.Facility;
import org.tieline.model.Problem;
import org.tieline.plugin.Clash;
import org.tieline.plugin.Job;
import org.tieline.plugin.Limit;
import org.tieline.plugin.LoadLimit;

/** The lines of a counter-example. */
final class Wording {
    private Wording() {}

    static String of(Problem book) {
        Facility facility = book.facilities().get(0);
        String downtime = facility.downtime().stream()
                .map(down -> ", capacity " + down.capacity() + " during [" + down.from() + ", " + down.to() + ")")
                .collect(Collectors.joining());
        return "\n  facility: capacity " + facility.capacity() + downtime + ", settings "
                + facility.settings().json() + "\n  objective: "
                + book.objective().label();
    }

    static String of(List<Job> jobs) {
        return jobs.stream().map(job -> "\n  job " + of(job)).collect(Collectors.joining());
    }

    private static String of(Job job) {
        return job.id() + ": duration " + job.duration() + ", demand " + job.demand() + ", release " + job.release()
                + (job.deadline() == Job.NO_DEADLINE ? "" : ", deadline " + job.deadline())
                + (job.due().isPresent() ? ", due " + job.due().getAsLong() : "")
                + job.family().map(family -> ", family " + family).orElse("")
                + (job.after().isEmpty() ? "" : ", after " + String.join(" and ", job.after()))
                + (job.earlinessCost() > 0 ? ", earliness cost " + job.earlinessCost() : "")
                + (job.tardinessCost() > 0 ? ", tardiness cost " + job.tardinessCost() : "");
    }

    static String of(Truth.Allowed allowed) {
        String times = allowed.bookings().stream()
                .map(booking -> booking.job().id() + " [" + booking.start() + ", " + booking.end() + ")")
                .collect(Collectors.joining(", "));
        return (times.isEmpty() ? "an idle facility" : times) + " with a share of " + allowed.share();
    }

    static String of(Limit limit) {
        if (limit instanceof Clash clash) {
            return "any " + clash.count() + " of "
                    + clash.jobs().stream().map(Job::id).sorted().toList()
                    + (clash.share() == Clash.IMPOSSIBLE
                            ? " cannot be made together"
                            : " need a share of " + clash.share());
        }
        LoadLimit load = (LoadLimit) limit;
        String sum = load.amounts().entrySet().stream()
                .sorted(Comparator.comparing(term -> term.getKey().id()))
                .map(term -> term.getValue() + " " + term.getKey().id())
                .collect(Collectors.joining(" + "));
        return sum + " <= " + load.most() + (load.perShare() == 0 ? "" : " + " + load.perShare() + " share");
    }
}

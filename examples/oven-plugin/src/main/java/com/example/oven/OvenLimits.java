package com.example.oven;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tieline.model.Objective;
import org.tieline.plugin.Job;
import org.tieline.plugin.LoadLimit;
import org.tieline.plugin.Plant;

/** A job holds its part of the oven while it bakes and until the oven is reloaded, and there is only so much oven. */
final class OvenLimits {
    private OvenLimits() {}

    static List<LoadLimit> of(Plant<Oven.Settings> plant) {
        long reload = plant.settings().reloadTime();
        List<LoadLimit> limits = new ArrayList<>();
        for (long deadline :
                plant.jobs().stream().mapToLong(Job::deadline).distinct().toArray()) {
            if (deadline != Job.NO_DEADLINE) {
                limits.add(new LoadLimit(
                        roomNeeded(plant, deadline), Math.multiplyExact(plant.capacity(), deadline + reload)));
            }
        }
        if (plant.objective() == Objective.MAKESPAN) {
            limits.add(new LoadLimit(
                    roomNeeded(plant, Job.NO_DEADLINE),
                    Math.multiplyExact(plant.capacity(), reload),
                    plant.capacity()));
        }
        return limits;
    }

    private static Map<Job, Long> roomNeeded(Plant<Oven.Settings> plant, long deadline) {
        Map<Job, Long> room = new HashMap<>();
        for (Job job : plant.jobs()) {
            if (job.deadline() <= deadline) {
                room.put(
                        job,
                        Math.multiplyExact(
                                job.demand(), job.duration() + plant.settings().reloadTime()));
            }
        }
        return room;
    }
}

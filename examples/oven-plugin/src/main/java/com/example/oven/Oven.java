package com.example.oven;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tieline.plugin.Booking;
import org.tieline.plugin.FacilityKind;
import org.tieline.plugin.Plant;
import org.tieline.plugin.Scheduler;

/**
 * A batch oven. Orders of one family go in together, up to its capacity. The oven is busy until the last of them is
 * done, and then needs time to be reloaded.
 */
public final class Oven implements FacilityKind<Oven.Settings> {
    /** An oven's own fields in the network's file. */
    public record Settings(long reloadTime) {}

    @Override
    public String name() {
        return "oven";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Scheduler open(Plant<Settings> plant) {
        return new OvenScheduler(plant);
    }

    @Override
    public List<String> check(Plant<Settings> plant, List<Booking> bookings) {
        List<String> broken = new ArrayList<>();
        long ready = 0;
        for (List<Booking> batch : bookings.stream()
                .collect(Collectors.groupingBy(Booking::start, TreeMap::new, Collectors.toList()))
                .values()) {
            long start = batch.get(0).start();
            long end = batch.stream().mapToLong(Booking::end).max().orElseThrow();
            long load = batch.stream().mapToLong(one -> one.job().demand()).sum();
            if (start < ready) {
                broken.add("the batch at " + start + " goes in before the oven is ready at " + ready);
            }
            if (load > plant.capacityDuring(start, end)) {
                broken.add("the batch at " + start + " has a load of " + load + ", which does not fit");
            }
            if (batch.stream().map(one -> one.job().family()).distinct().count() > 1) {
                broken.add("the batch at " + start + " mixes families");
            }
            ready = Math.max(ready, end + plant.settings().reloadTime());
        }
        return broken;
    }
}

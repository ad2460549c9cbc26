package org.tieline.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tieline.model.Downtime;
import org.tieline.model.Objective;
import org.tieline.plugin.toy.Bench;

class PlantTest {
    private final Plant<Bench.Fields> plant = new Plant<>(
            "p",
            4,
            List.of(new Downtime(8, 10, 0), new Downtime(2, 6, 2), new Downtime(4, 5, 1)),
            new Bench.Fields(Optional.empty()),
            Objective.COST,
            List.of());

    @Test
    void takesTheLowestOfOverlappingDowntimes() {
        assertThat(LongStream.range(0, 11).map(time -> plant.capacityDuring(time, time + 1)))
                .containsExactly(4L, 4L, 2L, 2L, 1L, 2L, 4L, 4L, 0L, 0L, 4L);
        assertThat(plant.capacityDuring(9, 9)).isEqualTo(4);
    }

    @Test
    void findsTheFirstStartWithRoomThroughout() {
        assertThat(plant.earliestFit(0, 4, 2)).hasValue(0);
        assertThat(plant.earliestFit(1, 2, 3)).hasValue(6);
        assertThat(plant.earliestFit(0, 3, 3)).hasValue(10);
        assertThat(plant.earliestFit(9, 0, 0)).hasValue(9);
        assertThat(plant.earliestFit(0, 1, 5)).isEmpty();
    }
}

package org.tieline.solvers.internal.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.check.PlanChecker;
import org.tieline.model.Objective;
import org.tieline.model.Problem;
import org.tieline.model.Result;
import org.tieline.model.Status;
import org.tieline.solvers.internal.Technique;
import org.tieline.solvers.internal.Tuning;
import org.tieline.testing.Enumeration;
import org.tieline.testing.Runs;
import org.tieline.testing.TinyLines;

class LineNetworksTest {
    private static final int SEEDS = Integer.getInteger("tieline.seeds", 40);

    @ParameterizedTest
    @EnumSource(Objective.class)
    void networksOfShopsAndLinesAgreeWithEnumeration(Objective objective) {
        int plans = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Problem problem = TinyLines.random(seed, objective, 1 + (int) (seed % 3), 3 + (int) (seed % 4));
            Tuning tuning = seed % 5 > 0 ? Tuning.DEFAULT : new Tuning(Tuning.Engine.AUTO, Set.of(Technique.MARKET));
            List<Result> heard = new CopyOnWriteArrayList<>();
            Result result = Runs.plan(problem, "auto", Runs.run(seed, tuning, heard::add));

            OptionalLong optimum = Enumeration.optimum(problem);
            String where = "seed " + seed + ", " + problem;
            assertThat(result.status()).as(where).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.value()).as(where).isEqualTo(optimum);
            assertThat(PlanChecker.check(problem, result)).as(where).isEmpty();
            Runs.assertSound(problem, optimum, heard);
            plans += optimum.isPresent() ? 1 : 0;
        }
        assertThat(plans).isGreaterThan(SEEDS / 3);
    }
}

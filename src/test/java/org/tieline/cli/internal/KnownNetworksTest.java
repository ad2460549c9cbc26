package org.tieline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.io.ProblemFiles;
import org.tieline.io.ResultFiles;
import org.tieline.model.Objective;
import org.tieline.model.Result;
import org.tieline.model.Status;

class KnownNetworksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.tieline.cli.internal.KnownNetworks#all")
    void planProvesTheKnownAnswerAndCheckAcceptsIt(KnownNetworks.Known known) throws IOException {
        Path file = folder.resolve("network.json");
        Path out = folder.resolve("result.json");
        ProblemFiles.write(known.problem().withObjective(Objective.COST), file);
        for (String scheduler : List.of("auto", "choco", "cpsat")) {
            Invocation plan = Invocation.of(
                    "plan",
                    file,
                    "--objective",
                    known.problem().objective().label(),
                    "--scheduler",
                    scheduler,
                    "--out",
                    out);

            boolean infeasible = known.optimum() == KnownNetworks.NONE;
            assertThat(plan.exit()).as(plan.err()).isEqualTo(infeasible ? 3 : 0);
            Result result = ResultFiles.read(out);
            assertThat(result.status()).isEqualTo(infeasible ? Status.INFEASIBLE : Status.OPTIMAL);
            assertThat(result.value().orElse(KnownNetworks.NONE)).as(scheduler).isEqualTo(known.optimum());
            assertThat(Invocation.of("check", file, out).exit()).isZero();
        }
    }
}

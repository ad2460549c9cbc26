package org.tieline.agents.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jade.lang.acl.ACLMessage;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.tieline.agents.internal.facility.FacilityAgent;
import org.tieline.agents.internal.facility.Plant;
import org.tieline.agents.internal.facility.Workshop;
import org.tieline.agents.internal.talk.Directory;
import org.tieline.agents.internal.talk.TalkingAgent;
import org.tieline.agents.internal.talk.Trace;
import org.tieline.platform.internal.Platform;
import org.tieline.solvers.internal.Cores;
import org.tieline.solvers.internal.Kinds;
import org.tieline.solvers.internal.Stop;
import org.tieline.solvers.internal.Tuning;

class DirectoryTest {
    private static final String NETWORK = "listed";

    @Test
    void aSiteThatEndsLeavesTheDirectory() {
        Kinds kinds = Kinds.load(List.of());
        Workshop workshop =
                new Workshop(Wiring.of(Tuning.DEFAULT).opener().apply(kinds), kinds, new Cores(1), Stop.onRequest());
        Plant plant = Plant.allOf(Scripts.network("north")).get(0);
        FacilityAgent site = new FacilityAgent(NETWORK, plant, workshop, Throwable::toString, Trace.NONE);
        Enquirer enquirer = new Enquirer();
        Platform.launch("listed-site", site);
        Platform.launch("listed-enquirer", enquirer);
        site.awaitSetUp();
        enquirer.awaitSetUp();
        assertThat(enquirer.listed()).containsExactly(Directory.serviceName("north"));

        site.retire();

        await().atMost(Duration.ofSeconds(30)).until(() -> enquirer.listed().isEmpty());
        enquirer.retire();
    }

    @SuppressWarnings("serial") // See TalkingAgent.
    private static final class Enquirer extends TalkingAgent {
        @Override
        protected void prepare() {}

        @Override
        protected void hear(ACLMessage message) {}

        Set<String> listed() {
            return CompletableFuture.supplyAsync(
                            () -> Directory.search(this, NETWORK, Trace.NONE).keySet(), this::onAgentThread)
                    .join();
        }
    }
}

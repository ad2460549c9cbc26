package org.tieline.platform.internal;

import jade.core.AID;
import jade.core.Agent;
import jade.domain.ams;
import jade.wrapper.ContainerController;
import java.lang.reflect.Field;

/**
 * JADE's shutdown hook holds the JVM until the platform is three seconds old, and logs a warning. The platform has
 * nothing to save, and no setting turns the hook off, so it is told that shutting down has begun already.
 */
final class ExitHook {
    private ExitHook() {}

    static void disarm(ContainerController controller) {
        try {
            jade.core.AgentContainer container = (jade.core.AgentContainer)
                    field(ContainerController.class, "myImpl").get(controller);
            AID name = container.getAMS();
            Agent manager = container.acquireLocalAgent(name);
            try {
                field(ams.class, "shuttingDown").setBoolean(manager, true);
            } finally {
                container.releaseLocalAgent(name);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this is not the JADE that Tieline was built for; use 4.3.3", e);
        }
    }

    private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}

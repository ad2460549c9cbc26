package org.tieline.solvers.internal;

import java.util.function.Consumer;
import org.tieline.model.Result;

/** Hears how planning goes. Called from solver threads, one call at a time. */
public interface Observer {
    /** A better plan or bound, or a proof of infeasibility. The latest is the answer should the solver overrun. */
    void improved(Result result);

    /** Whether {@link #told} is wanted. */
    default boolean listens() {
        return false;
    }

    /** One call between master and site in a planner's words. It holds ids as the user wrote them. */
    default void told(String sentence) {}

    /** An observer that tells its sentences to this one, but whose results go to the consumer instead. */
    default Observer divert(Consumer<Result> results) {
        Observer narrator = this;
        return new Observer() {
            @Override
            public void improved(Result result) {
                results.accept(result);
            }

            @Override
            public boolean listens() {
                return narrator.listens();
            }

            @Override
            public void told(String sentence) {
                narrator.told(sentence);
            }
        };
    }
}

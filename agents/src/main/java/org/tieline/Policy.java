package org.tieline;

import java.util.List;
import java.util.Set;

/**
 * What the sites of a simulated organisation tell headquarters. Every site says which orders it can make and at what
 * cost; a policy says what else. It is called from many threads, and must give the same answer to the same question.
 */
public interface Policy {
    /** A site takes what it is given. */
    Policy NONE = of("none");

    /** A site says yes, or a bare no. */
    Policy REFUSE = of("refuse", Topic.VERDICTS);

    /** A site says which orders clash. */
    Policy EXPLAIN = of("explain", Topic.VERDICTS, Topic.REASONS);

    /** A site states its limits in advance, and then says yes or a bare no. */
    Policy QUOTE = of("quote", Topic.LIMITS, Topic.VERDICTS);

    /** A site gives limits, reasons and counter-offers. */
    Policy FULL = of("full", Topic.values());

    /** The five built-in policies, from the least told to the most. */
    List<Policy> BUILT_IN = List.of(NONE, REFUSE, EXPLAIN, QUOTE, FULL);

    /** Something that a site may tell. */
    enum Topic {
        /** Linear limits on its load, with its quote. Together with reasons, also those that a refused load breaks. */
        LIMITS,
        /** Whether it can make what is proposed. Without this it is never asked, so it has no more to say. */
        VERDICTS,
        /** With a refusal, which orders clash. */
        REASONS,
        /** With a refusal, what it could do instead; and what it would take on of the orders that others left out. */
        COUNTER_OFFERS
    }

    /** The name in results and in {@code --policy}: letters, digits, hyphens and underscores. */
    String name();

    /** What a facility tells in the calls for a plan that begin at this simulated time. */
    Set<Topic> tells(String facility, long time);

    /** The policy under which every site always tells the same. */
    static Policy of(String name, Topic... topics) {
        record Uniform(String name, Set<Topic> topics) implements Policy {
            @Override
            public Set<Topic> tells(String facility, long time) {
                return topics;
            }
        }
        return new Uniform(name, Set.copyOf(List.of(topics)));
    }
}

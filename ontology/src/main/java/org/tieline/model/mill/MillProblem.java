package org.tieline.model.mill;

import java.util.List;

/** One mill, or a group of them. It is validated when it is read or planned. */
public sealed interface MillProblem permits Mill, Group {
    String name();

    /** The horizon: periods run from 1 to this. */
    int periods();

    /** The mills to plan: a group's members, or a mill itself. */
    List<Mill> mills();

    /** The orders to share out among the mills; none for a mill on its own. */
    List<CustomerOrder> orders();
}

package org.tieline.solvers.internal.mill;

import java.util.ArrayList;
import java.util.List;
import org.tieline.model.mill.Activity;
import org.tieline.model.mill.CustomerOrder;
import org.tieline.model.mill.Group;
import org.tieline.model.mill.Machine;
import org.tieline.model.mill.Mill;
import org.tieline.model.mill.MillRun;
import org.tieline.model.mill.Product;

/** Every plan of a tiny mill, straight from the rules and with none of the planners' code. */
public final class MillTruth {
    /** Hears of one plan that keeps the rules. */
    public interface Visitor {
        void visit(List<MillRun> plan, long backorders);
    }

    private final Mill mill;
    private final Visitor visitor;
    private final List<String> products;
    private final long[][] idle;
    private final long[][] made;
    private final int[] freeFrom;
    private final List<MillRun> plan = new ArrayList<>();

    private MillTruth(Mill mill, List<CustomerOrder> orders, Visitor visitor) {
        this.mill = mill;
        this.visitor = visitor;
        products = mill.products().stream().map(Product::id).toList();
        idle = new long[products.size()][mill.periods() + 1];
        made = new long[products.size()][mill.periods() + 1];
        freeFrom = new int[mill.machines().size()];
        for (Product product : mill.products()) {
            add(idle, product.id(), 1, product.stock());
            product.supply().forEach(lot -> add(idle, product.id(), lot.period(), lot.quantity()));
            product.demand().forEach(lot -> add(idle, product.id(), lot.period(), -lot.quantity()));
        }
        orders.forEach(order -> add(idle, order.product(), order.due(), -order.quantity()));
    }

    public static void forEachPlan(Mill mill, List<CustomerOrder> orders, Visitor visitor) {
        new MillTruth(mill, orders, visitor).extend(1, 0, 0);
    }

    public static long optimum(Mill mill, List<CustomerOrder> orders) {
        long[] best = {Long.MAX_VALUE};
        forEachPlan(mill, orders, (plan, backorders) -> best[0] = Math.min(best[0], backorders));
        return best[0];
    }

    public static long optimum(Group group) {
        return optimum(group, 0, group.orders());
    }

    /** The best way to share these orders among the mills from one on. */
    private static long optimum(Group group, int first, List<CustomerOrder> orders) {
        if (first == group.mills().size()) {
            return orders.isEmpty() ? 0 : Long.MAX_VALUE / 2;
        }
        Mill mill = group.mills().get(first);
        long best = Long.MAX_VALUE / 2;
        for (int subset = 0; subset < 1 << orders.size(); subset++) {
            List<CustomerOrder> own = new ArrayList<>();
            List<CustomerOrder> rest = new ArrayList<>();
            for (int o = 0; o < orders.size(); o++) {
                ((subset >> o & 1) == 1 ? own : rest).add(orders.get(o));
            }
            long others =
                    own.stream().allMatch(order -> order.allows(mill.name())) ? optimum(group, first + 1, rest) : best;
            best = others < best ? Math.min(best, others + optimum(mill, own)) : best;
        }
        return best;
    }

    private void extend(int period, int machine, long backorders) {
        if (period > mill.periods()) {
            visitor.visit(plan, backorders);
        } else if (machine == freeFrom.length) {
            long total = backorders;
            for (int p = 0; p < idle.length; p++) {
                long level = idle[p][period] + made[p][period];
                if (level < Math.min(0, idle[p][period])) {
                    return;
                }
                total += Math.max(0, -level);
            }
            extend(period + 1, 0, total);
        } else {
            extend(period, machine + 1, backorders);
            mill.activities().forEach(activity -> tryRun(activity, period, machine, backorders));
        }
    }

    private void tryRun(Activity activity, int start, int position, long backorders) {
        Machine machine = mill.machines().get(position);
        int end = start + activity.duration();
        int free = freeFrom[position];
        if (free <= start
                && end - 1 <= mill.periods()
                && activity.machines().contains(machine.id())
                && machine.unavailable().stream().noneMatch(day -> start <= day && day < end)) {
            freeFrom[position] = end;
            plan.add(new MillRun(activity.id(), machine.id(), start));
            book(activity, start, 1);
            extend(start, position + 1, backorders);
            book(activity, start, -1);
            plan.remove(plan.size() - 1);
            freeFrom[position] = free;
        }
    }

    private void book(Activity activity, int start, int sign) {
        activity.consumes().forEach(input -> add(made, input.product(), start, -sign * input.quantity()));
        activity.produces()
                .forEach(output -> add(made, output.product(), start + activity.duration(), sign * output.quantity()));
    }

    private void add(long[][] levels, String product, int from, long quantity) {
        long[] level = levels[products.indexOf(product)];
        for (int t = from; t < level.length; t++) {
            level[t] += quantity;
        }
    }
}

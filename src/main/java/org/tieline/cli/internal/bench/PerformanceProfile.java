package org.tieline.cli.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Dolan and Moré's performance profile as SVG: for each method, the share of instances that it proved within a factor of
 * the quickest method's time. Curves differ in colour, dashes and marker. Its only text is the program's own.
 */
final class PerformanceProfile {
    private static final int LEFT = 70;
    private static final int TOP = 60;
    private static final int WIDTH = 560;
    private static final int HEIGHT = 320;
    private static final int LEGEND = LEFT + WIDTH + 24;
    private static final int LEGEND_STEP = 24;
    private static final int MARKERS_PER_CURVE = 4;
    private static final List<String> COLOURS =
            List.of("#000000", "#0072b2", "#d55e00", "#008a65", "#b3568b", "#a87400", "#5d3a9b");
    private static final List<String> DASHES = List.of("none", "9 4", "2 3", "9 3 2 3", "5 5");
    private static final List<String> MARKERS = List.of(
            "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            "m-4-4h8v8h-8z",
            "m0-5l5 9h-10z",
            "m0-5l5 5l-5 5l-5-5z",
            "m0 5l5-9h-10z",
            "m-4-4l8 8m0-8l-8 8",
            "m-5 0h10m-5-5v10",
            "m5 0l-9 5v-10z");

    private final StringBuilder svg = new StringBuilder();
    private final Comparison comparison;
    private final int doublings;

    private PerformanceProfile(Comparison comparison) {
        this.comparison = comparison;
        double slowest = IntStream.range(0, comparison.methods().size())
                .mapToObj(comparison::ratios)
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(1);
        doublings = 1 + (int) (Math.log(slowest * 1.1) / Math.log(2));
    }

    static String svg(Comparison comparison, Conditions conditions) {
        return new PerformanceProfile(comparison).draw(conditions);
    }

    private String draw(Conditions conditions) {
        List<String> methods = comparison.methods();
        int width = LEGEND
                + 130
                + 8 * methods.stream().mapToInt(String::length).max().orElse(0);
        int height = TOP + Math.max(HEIGHT + 56, LEGEND_STEP * (methods.size() + 1));
        String title = "Performance profile: " + comparison.objective().label();
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img'",
                width, height);
        add(" font-family='sans-serif' font-size='13' fill='#222'>");
        add("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", title);
        add("<text x='%d' y='24' font-size='16' font-weight='bold'>%s</text>", LEFT, title);
        add(
                "<text x='%d' y='44'>%d instances; %s</text>",
                LEFT, comparison.trials().size(), conditions.describe());
        axes();
        for (int method = 0; method < methods.size(); method++) {
            curve(method);
        }
        return svg.append("</svg>\n").toString();
    }

    private void axes() {
        for (int percent = 0; percent <= 100; percent += 20) {
            double y = TOP + HEIGHT * (1 - percent / 100.0);
            add("<path d='M%d %.1fh%d' stroke='#ddd'/>", LEFT, y, WIDTH);
            add("<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>", LEFT - 8, y + 4, percent);
        }
        for (int doubling = 0; doubling <= doublings; doubling += 1 + doublings / 12) {
            double x = x(Math.pow(2, doubling));
            add("<path d='M%.1f %dv%d' stroke='#ddd'/>", x, TOP, HEIGHT);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%,d</text>", x, TOP + HEIGHT + 20, 1L << doubling);
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle'>Time as a multiple of the quickest method's</text>",
                LEFT + WIDTH / 2, TOP + HEIGHT + 44);
        add(
                "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>Instances proved</text>",
                TOP + HEIGHT / 2);
    }

    private void curve(int method) {
        double[] ratios = comparison.ratios(method);
        int legend = TOP + 8 + LEGEND_STEP * method;
        add("<g stroke='%s' stroke-width='1.8' fill='none'>", COLOURS.get(method % COLOURS.size()));
        add(
                "<path stroke-dasharray='%s' d='M%d %dh44M%d %.1f",
                DASHES.get(method % DASHES.size()), LEGEND, legend, LEFT, y(ratios, 1));
        Arrays.stream(ratios)
                .filter(ratio -> ratio > 1)
                .forEach(ratio -> add("H%.1fV%.1f", x(ratio), y(ratios, ratio)));
        String marker = MARKERS.get(method % MARKERS.size());
        add("H%d'/><path fill='#fff' d='M%d %d%s", LEFT + WIDTH, LEGEND + 22, legend, marker);
        for (int k = 0; k < MARKERS_PER_CURVE; k++) {
            // Each method has places of its own, so that curves which coincide can still be told apart.
            double ratio = Math.pow(
                    2, doublings * (k + (method + 0.5) / comparison.methods().size()) / MARKERS_PER_CURVE);
            add("M%.1f %.1f%s", x(ratio), y(ratios, ratio), marker);
        }
        add(
                "'/></g><text x='%d' y='%d'>%s (%d proved)</text>",
                LEGEND + 52, legend + 4, comparison.methods().get(method), ratios.length);
    }

    private double x(double ratio) {
        return LEFT + WIDTH * Math.log(ratio) / Math.log(2) / doublings;
    }

    private double y(double[] ratios, double within) {
        return TOP
                + HEIGHT
                        * (1
                                - (double) Arrays.stream(ratios)
                                                .filter(ratio -> ratio <= within)
                                                .count()
                                        / comparison.trials().size());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one private method.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append(format.endsWith(">") ? "\n" : "");
    }
}

package org.rigel.frames.template;

import static org.rigel.frames.template.Parameter.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rigel.calc.text.Text;
import org.rigel.model.Action;
import org.rigel.model.Freedom;
import org.rigel.model.Node;

/** A pin-jointed roof truss with parallel or pitched chords, loaded at the nodes of its top chord. */
final class TrussLayout implements Layout {
    private static final List<String> WEBS = List.of("pratt", "warren", "howe");
    private static final Erector.Case UPLIFT = new Erector.Case("W", Action.WIND, "");
    private static final double LEAST_DEPTH = 100;

    @Override
    public List<Parameter> parameters(Parameter use) {
        Map<String, Text> webs = new LinkedHashMap<>();
        WEBS.forEach(web -> webs.put(web, MESSAGES.text("lattice." + web)));
        return List.of(
                Parameter.length("span", "24"),
                Parameter.count("panels", "2..200", "8"),
                Parameter.number("depth_end", "m", "0..50", "1.8"),
                Parameter.length("depth_middle", "3"),
                Parameter.choice("lattice", webs),
                Parameter.load("permanent", "kN/m", "4"),
                Parameter.load("snow", "kN/m", "7"),
                Parameter.load("uplift", "kN/m", "0"),
                Parameter.length("bottom_held", "6"),
                Parameter.name("top", "SHS140x6"),
                Parameter.name("bottom", "SHS120x5"),
                Parameter.name("diagonal", "SHS100x4"),
                Parameter.name("post", "SHS80x4"));
    }

    @Override
    public long memberCount(Answers answers) {
        return 4L * answers.count("panels") + 1;
    }

    @Override
    public void build(Answers answers, Erector erector) throws AnswerException {
        int panels = answers.count("panels");
        double atEnd = answers.number("depth_end");
        if (panels % 2 == 1) {
            throw new AnswerException(MESSAGES.text("odd-panels"));
        }
        if (atEnd > 0 && atEnd < LEAST_DEPTH) {
            throw new AnswerException(MESSAGES.text("shallow"));
        }
        erector.frame.setImperfections(false);
        double panel = answers.number("span") / panels;
        double rise = (answers.number("depth_middle") - atEnd) / (panels / 2);
        IntToDoubleFunction depth = i -> atEnd + rise * Math.min(i, panels - i);
        Node[] bottom = IntStream.rangeClosed(0, panels)
                .mapToObj(i -> erector.node(i * panel, 0, 0))
                .toArray(Node[]::new);
        Node[] top = IntStream.rangeClosed(0, panels)
                .mapToObj(i ->
                        depth.applyAsDouble(i) == 0 ? bottom[i] : erector.node(i * panel, 0, depth.applyAsDouble(i)))
                .toArray(Node[]::new);
        erector.support(bottom[0], false);
        bottom[panels].getHeld().add(Freedom.UZ);
        double bottomHeld = Math.max(panel, Math.min(answers.number("bottom_held"), answers.number("span")));
        for (int i = 0; i < panels; i++) {
            erector.member("top", top[i], top[i + 1], Math.hypot(panel, rise)).setTruss(true);
        }
        for (int i = 0; i < panels; i++) {
            erector.member("bottom", bottom[i], bottom[i + 1], bottomHeld).setTruss(true);
        }
        for (int i = 0; i < panels; i++) {
            int high = falls(answers.word("lattice"), i, panels) ? i : i + 1;
            if (top[i] != bottom[i] && top[i + 1] != bottom[i + 1]) {
                double length = Math.hypot(panel, depth.applyAsDouble(high));
                erector.member("diagonal", bottom[2 * i + 1 - high], top[high], length)
                        .setTruss(true);
            }
        }
        for (int i = 0; i <= panels; i++) {
            if (top[i] != bottom[i]) {
                erector.member("post", bottom[i], top[i], depth.applyAsDouble(i))
                        .setTruss(true);
            }
            double left = i <= panels / 2 ? sides(i, 0, panels / 2) * panel / 2 : 0;
            double right = i >= panels / 2 ? sides(i, panels / 2, panels) * panel / 2 : 0;
            load(answers, erector, top[i], new double[] {left + right, left, right}, rise / panel);
        }
    }

    /** How many panels between two nodes touch a node. */
    private static int sides(int node, int first, int last) {
        return node == first || node == last ? 1 : 2;
    }

    /** Whether the diagonal of a panel falls to the right. */
    private static boolean falls(String lattice, int panel, int panels) {
        boolean leftHalf = panel < panels / 2;
        int fromEnd = leftHalf ? panel : panels - 1 - panel;
        return leftHalf == (lattice.equals("pratt") || lattice.equals("warren") && fromEnd % 2 == 1);
    }

    /** @param widths what the node carries of the whole roof, of its left half and of its right half */
    private static void load(Answers answers, Erector erector, Node node, double[] widths, double slope) {
        erector.push(node, Erector.Case.PERMANENT, 0, widths[0] * answers.number("permanent"));
        for (int i = 0; i < widths.length; i++) {
            erector.push(
                    node, new Erector.Case("S" + (i + 1), Action.SNOW, "S"), 0, widths[i] * answers.number("snow"));
        }
        double uplift = answers.number("uplift");
        erector.push(node, UPLIFT, (widths[2] - widths[1]) * slope * uplift, -widths[0] * uplift);
    }
}

package org.rigel.frames.template;

import java.util.List;
import org.rigel.model.Action;
import org.rigel.model.Bar;
import org.rigel.model.LoadAxes;
import org.rigel.model.Node;

/** A single-storey frame of one or more pitched or flat spans. */
final class PortalLayout implements Layout {
    private static final List<Erector.Case> WINDS =
            List.of(new Erector.Case("W+X", Action.WIND, "W"), new Erector.Case("W-X", Action.WIND, "W"));

    @Override
    public List<Parameter> parameters(Parameter use) {
        return List.of(
                Parameter.lengths("spans", "18"),
                Parameter.length("eaves", "6"),
                Parameter.number("rise", "m", "0..50", "1.5"),
                Parameter.flag("fixed", false),
                Parameter.load("permanent", "kN/m", "2.5"),
                Parameter.load("snow", "kN/m", "6"),
                Parameter.load("windward", "kN/m", "2.4"),
                Parameter.load("leeward", "kN/m", "1.5"),
                Parameter.load("uplift", "kN/m", "1.8"),
                Parameter.length("beam_held", "3"),
                Parameter.length("column_held", "3"),
                Parameter.name("column", "IPE550"),
                Parameter.name("rafter", "IPE550"));
    }

    @Override
    public long memberCount(Answers answers) {
        return 3L * answers.lines("spans").length;
    }

    @Override
    public void build(Answers answers, Erector erector) {
        double[] lines = answers.lines("spans");
        double eaves = answers.number("eaves");
        double rise = answers.number("rise");
        erector.frame.setColumns(Erector.loadedColumns(lines));
        Node[] heads = new Node[lines.length];
        for (int i = 0; i < lines.length; i++) {
            Node foot = erector.node(lines[i], 0, 0);
            erector.support(foot, answers.is("fixed"));
            heads[i] = erector.node(lines[i], 0, eaves);
            boolean outer = i == 0 || i == lines.length - 1;
            Bar column = erector.member(
                    "column", foot, heads[i], outer ? Math.min(eaves, answers.number("column_held")) : eaves);
            if (outer) {
                erector.load(
                        column, WINDS.get(0), "qx", answers.number(i == 0 ? "windward" : "leeward"), LoadAxes.GLOBAL);
                erector.load(
                        column, WINDS.get(1), "qx", -answers.number(i == 0 ? "leeward" : "windward"), LoadAxes.GLOBAL);
            }
        }
        for (int i = 1; i < lines.length; i++) {
            double half = (lines[i] - lines[i - 1]) / 2;
            Node ridge = erector.node(lines[i] - half, 0, eaves + rise);
            double held = Math.min(answers.number("beam_held"), 2 * Math.hypot(half, rise));
            load(answers, erector, erector.member("rafter", heads[i - 1], ridge, held), 1);
            load(answers, erector, erector.member("rafter", ridge, heads[i], held), 2);
        }
    }

    /** Snow lies on all slopes, or half of it is blown off those that face one way. */
    private static void load(Answers answers, Erector erector, Bar rafter, int slope) {
        erector.weigh(rafter, Erector.Case.PERMANENT, answers.number("permanent"));
        for (int drift = 0; drift < 3; drift++) {
            double snow = answers.number("snow") * (drift == slope ? 0.5 : 1);
            erector.load(
                    rafter, new Erector.Case("S" + (drift + 1), Action.SNOW, "S"), "qz", -snow, LoadAxes.PROJECTED);
        }
        WINDS.forEach(wind -> erector.load(rafter, wind, "qz", answers.number("uplift"), LoadAxes.LOCAL));
    }
}

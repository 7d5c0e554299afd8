package org.rigel.frames.template;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rigel.model.Action;
import org.rigel.model.Bar;
import org.rigel.model.LoadAxes;
import org.rigel.model.Node;

/** A rigid-jointed frame of several storeys: one inner frame in its plane, or a row of frames tied together. */
final class StoreysLayout implements Layout {
    @Override
    public List<Parameter> parameters(Parameter use) {
        return List.of(
                Parameter.lengths("spans", "6 6"),
                Parameter.lengths("storeys", "4.2 3.6 3.6"),
                Parameter.length("spacing", "6"),
                Parameter.count("frames", "1..100", "1"),
                Parameter.flag("fixed", true),
                Parameter.load("floor_permanent", "kPa", "4"),
                Parameter.load("floor_imposed", "kPa", "2.5"),
                Parameter.flag("chessboard", true),
                use,
                Parameter.load("roof_snow", "kPa", "1.2"),
                Parameter.load("wind", "kPa", "0.6"),
                Parameter.length("beam_held", "2"),
                Parameter.name("column", "HEB280"),
                Parameter.name("beam", "IPE450"),
                Parameter.name("tie", "SHS200x8"));
    }

    @Override
    public long memberCount(Answers answers) {
        long columns = answers.lines("spans").length;
        long frames = answers.count("frames");
        return (answers.lines("storeys").length - 1) * (frames * (2 * columns - 1) + (frames - 1) * columns);
    }

    @Override
    public void build(Answers answers, Erector erector) {
        new Building(answers, erector).erect();
    }

    private static final class Building {
        private static final Erector.Case SNOW = new Erector.Case("S", Action.SNOW, "");

        private final Answers answers;
        private final Erector erector;
        private final double[] xs;
        private final double[] ys;
        private final double[] zs;
        private final Node[][][] nodes;

        Building(Answers answers, Erector erector) {
            this.answers = answers;
            this.erector = erector;
            xs = answers.lines("spans");
            ys = IntStream.range(0, answers.count("frames"))
                    .mapToDouble(j -> j * answers.number("spacing"))
                    .toArray();
            zs = answers.lines("storeys");
            nodes = new Node[zs.length][ys.length][xs.length];
        }

        void erect() {
            int columns = Erector.loadedColumns(xs);
            erector.frame.setPlane(ys.length == 1);
            erector.frame.setColumns(ys.length == 1 ? columns : Math.min(columns, Erector.loadedColumns(ys)));
            for (int k = 0; k < zs.length; k++) {
                for (int j = 0; j < ys.length; j++) {
                    for (int i = 0; i < xs.length; i++) {
                        nodes[k][j][i] = erector.node(xs[i], ys[j], zs[k]);
                        join(i, j, k);
                    }
                }
            }
        }

        private void join(int i, int j, int k) {
            Node node = nodes[k][j][i];
            if (k == 0) {
                erector.support(node, answers.is("fixed"));
                return;
            }
            Bar column = erector.member("column", nodes[k - 1][j][i], node, zs[k] - zs[k - 1]);
            blow(column, "X", i, xs.length, width(j));
            if (ys.length > 1) {
                blow(column, "Y", j, ys.length, Erector.share(xs, i));
            }
            if (i > 0) {
                double held = Math.min(answers.number("beam_held"), xs[i] - xs[i - 1]);
                load(erector.member("beam", nodes[k][j][i - 1], node, held), i - 1, k, width(j));
            }
            if (j > 0) {
                erector.member("tie", nodes[k][j - 1][i], node, answers.number("spacing"));
            }
        }

        private double width(int frame) {
            return ys.length == 1 ? answers.number("spacing") : Erector.share(ys, frame);
        }

        /** Pressure and suction act together on the windward face. */
        private void blow(Bar column, String axis, int line, int lines, double width) {
            if (line == 0 || line == lines - 1) {
                Erector.Case wind = new Erector.Case((line == 0 ? "W+" : "W-") + axis, Action.WIND, "W");
                double load = (line == 0 ? 1 : -1) * width * answers.number("wind");
                erector.load(column, wind, "q" + axis.toLowerCase(Locale.ROOT), load, LoadAxes.GLOBAL);
            }
        }

        /** The imposed load lies on all floors, or on either colour of a chessboard. */
        private void load(Bar beam, int span, int level, double width) {
            erector.weigh(beam, Erector.Case.PERMANENT, width * answers.number("floor_permanent"));
            if (level == zs.length - 1) {
                erector.weigh(beam, SNOW, width * answers.number("roof_snow"));
                return;
            }
            double imposed = width * answers.number("floor_imposed");
            erector.weigh(beam, Patterns.loadCase(0), imposed);
            erector.weigh(beam, Patterns.loadCase(1 + (span + level + 1) % 2), answers.is("chessboard") ? imposed : 0);
        }
    }
}

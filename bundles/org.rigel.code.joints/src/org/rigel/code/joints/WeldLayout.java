package org.rigel.code.joints;

import static org.rigel.code.joints.JointClauses.MESSAGES;
import static org.rigel.code.joints.JointClauses.note;
import static org.rigel.code.joints.JointSymbols.B;
import static org.rigel.code.joints.JointSymbols.FULL_LENGTH;
import static org.rigel.code.joints.JointSymbols.H;
import static org.rigel.code.joints.JointSymbols.SYMBOLS;
import static org.rigel.code.joints.JointSymbols.THROAT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rigel.calc.Clause;
import org.rigel.calc.Note;
import org.rigel.calc.Quantity;
import org.rigel.calc.Series;
import org.rigel.calc.Sheet;
import org.rigel.calc.Symbol;
import org.rigel.calc.Symbols;
import org.rigel.calc.Values;
import org.rigel.calc.Word;
import org.rigel.calc.text.Text;
import org.rigel.code.joints.model.WeldShape;

/** The effective lines of a group of fillet welds, and their geometric properties. */
record WeldLayout(List<WeldLine> lines) {
    static final Symbols WITH_LAYOUT =
            SYMBOLS.with(WeldLayout.class, "layout").with("mm", "xc yc l_short").with("mm3", "Ix Iy Ixy");
    static final Word<WeldLayout> LAYOUT = WITH_LAYOUT.word("layout", WeldLayout.class);
    static final Word<WeldShape> SHAPE = SYMBOLS.word("shape", WeldShape.class);
    private static final Series<Double> LINES = SYMBOLS.series("lines", Double.class);
    static final Quantity XC = WITH_LAYOUT.quantity("xc");
    static final Quantity YC = WITH_LAYOUT.quantity("yc");

    private static final Quantity LW = WITH_LAYOUT.quantity("Lw");
    private static final Quantity IX = WITH_LAYOUT.quantity("Ix");
    private static final Quantity IY = WITH_LAYOUT.quantity("Iy");
    private static final Quantity IXY = WITH_LAYOUT.quantity("Ixy");
    static final Text OF_LINES = MESSAGES.text("basis.effective-lines");
    private static final Note UNUSED = note("warning.unused-lines");
    private static final Note OVERLAP = note("warning.overlapping-welds");
    private static final int MOST_LINES = 200;

    static List<WeldLine> drawn(Values values) {
        WeldShape shape = values.get(SHAPE);
        if (shape == WeldShape.CUSTOM) {
            List<Double> xy = values.get(LINES);
            return IntStream.range(0, Math.min(xy.size() / 4, MOST_LINES))
                    .mapToObj(i -> new WeldLine(xy.get(4 * i), xy.get(4 * i + 1), xy.get(4 * i + 2), xy.get(4 * i + 3)))
                    .toList();
        }
        double x = values.get(B) / 2;
        double y = values.get(H) / 2;
        WeldLine left = new WeldLine(-x, -y, -x, y);
        WeldLine top = new WeldLine(-x, y, x, y);
        WeldLine right = new WeldLine(x, y, x, -y);
        WeldLine bottom = new WeldLine(x, -y, -x, -y);
        return switch (shape) {
            case TWO_LINES -> List.of(left, right);
            case THREE_SIDED -> List.of(left, top, bottom);
            default -> List.of(left, top, right, bottom);
        };
    }

    /** Each free end of a weld loses one throat: EN 1993-1-8 4.5.1. */
    static WeldLayout of(Sheet sheet) {
        boolean custom = sheet.is(SHAPE, WeldShape.CUSTOM);
        int numbers = sheet.get(LINES).size();
        if (custom && (numbers == 0 || numbers % 4 != 0 || numbers > 4 * MOST_LINES)) {
            throw sheet.invalid(LINES, MESSAGES.text("invalid.lines", MOST_LINES));
        }
        sheet.noteIf(!custom && numbers > 0, UNUSED);
        List<WeldLine> drawn = drawn(sheet);
        double loss = sheet.requireInputs(THROAT).is(FULL_LENGTH) ? 0 : sheet.get(THROAT);
        List<WeldLine> effective = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i++) {
            List<WeldLine> others = new ArrayList<>(drawn);
            WeldLine line = others.remove(i);
            double atStart = others.stream().anyMatch(other -> other.endsAt(line.x1(), line.y1())) ? 0 : loss;
            double atEnd = others.stream().anyMatch(other -> other.endsAt(line.x2(), line.y2())) ? 0 : loss;
            if (line.length() - atStart - atEnd <= 1e-6) {
                Symbol blamed = custom ? LINES : line.x1() == line.x2() ? H : B;
                throw sheet.invalid(blamed, MESSAGES.text("invalid.no-length"));
            }
            effective.add(line.shortened(atStart, atEnd));
            sheet.noteIf(others.stream().anyMatch(line::overlaps), OVERLAP);
        }
        return new WeldLayout(effective);
    }

    double shortest() {
        return lines.stream().mapToDouble(WeldLine::length).min().orElseThrow();
    }

    void takeProperties(Sheet sheet) {
        double total = sum(WeldLine::length);
        double xc = sum(line -> line.length() * (line.x1() + line.x2()) / 2) / total;
        double yc = sum(line -> line.length() * (line.y1() + line.y2()) / 2) / total;
        sheet.take(LW, total, Fillet.DETAILING, OF_LINES)
                .take(XC, withoutNoise(xc, total), Clause.MECHANICS, OF_LINES)
                .take(YC, withoutNoise(yc, total), Clause.MECHANICS, OF_LINES);
        double Ix = sum(line -> line.moved(-xc, -yc).Ix());
        double Iy = sum(line -> line.moved(-xc, -yc).Iy());
        double Ixy = sum(line -> line.moved(-xc, -yc).Ixy());
        sheet.take(IX, withoutNoise(Ix, Ix + Iy), Clause.MECHANICS, OF_LINES)
                .take(IY, withoutNoise(Iy, Ix + Iy), Clause.MECHANICS, OF_LINES)
                .take(IXY, withoutNoise(Ixy, Ix + Iy), Clause.MECHANICS, OF_LINES);
    }

    /** What symmetry makes zero should print as zero. */
    private static double withoutNoise(double value, double scale) {
        return Math.abs(value) < 1e-13 * scale ? 0 : value;
    }

    private double sum(ToDoubleFunction<WeldLine> term) {
        return lines.stream().mapToDouble(term).sum();
    }
}

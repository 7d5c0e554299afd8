package org.rigel.frames.picture;

import static org.rigel.frames.picture.Wordings.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rigel.calc.Status;
import org.rigel.calc.print.Style;
import org.rigel.calc.text.Numbers;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Colour;
import org.rigel.drawing.Pen;
import org.rigel.engine.ElementResult;

/** The verdicts on the members. Each band has its own weight or dash as well as its colour, and each member its figure. */
final class UtilisationLayer implements Layer {
    private enum Band {
        LOW(0x2f6fb5, 0.35, Pen.Dash.SOLID, ""),
        MIDDLE(0x1b7a3d, 0.65, Pen.Dash.SOLID, ""),
        HIGH(0xa86a00, 1, Pen.Dash.SOLID, ""),
        FAIL(0xc0261c, 1.5, Pen.Dash.SOLID, "✗ "),
        NOT_COVERED(0x7a3fa0, 0.8, Pen.Dash.DASHED, "?"),
        INVALID(0x555555, 0.8, Pen.Dash.CHAIN, "!");

        final Pen pen;
        final String sign;

        Band(int rgb, double weight, Pen.Dash dash, String sign) {
            this.pen = Pen.OUTLINE.with(Colour.of(rgb)).withWeight(weight).with(dash);
            this.sign = sign;
        }

        static Band of(ElementResult member) {
            double utilisation = member.utilisation().orElse(0);
            return switch (member.status()) {
                case PASS -> utilisation <= 0.5 ? LOW : utilisation <= 0.8 ? MIDDLE : HIGH;
                case FAIL -> FAIL;
                case NOT_COVERED -> NOT_COVERED;
                case INVALID -> INVALID;
            };
        }

        Text meaning() {
            return switch (this) {
                case FAIL -> Text.join("", List.of(sign, Status.FAIL));
                case NOT_COVERED -> Text.join(" ", List.of(sign, Status.NOT_COVERED));
                case INVALID -> Text.join(" ", List.of(sign, Status.INVALID));
                default -> MESSAGES.text("band." + name().toLowerCase(Locale.ROOT));
            };
        }
    }

    private final List<Band> bands;
    private final List<OptionalDouble> utilisations;

    UtilisationLayer(List<ElementResult> members) {
        bands = members.stream().map(Band::of).toList();
        utilisations = members.stream().map(ElementResult::utilisation).toList();
    }

    @Override
    public Text caption(Style style) {
        long passing = bands.stream().filter(band -> band.sign.isEmpty()).count();
        return MESSAGES.text("caption.utilisation", passing, bands.size());
    }

    @Override
    public Pen pen(int bar) {
        return bands.get(bar).pen;
    }

    @Override
    public List<Key> keys() {
        return Stream.of(Band.values())
                .filter(band -> band.compareTo(Band.FAIL) <= 0 || bands.contains(band))
                .map(band -> new Key(band.pen, band.meaning()))
                .toList();
    }

    @Override
    public void drawOver(Easel easel) {
        for (int bar : easel.members()) {
            Band band = bands.get(bar);
            OptionalDouble utilisation = utilisations.get(bar);
            // The figure of a member that is not covered would read as its margin.
            String figure = utilisation.isPresent() && band.compareTo(Band.FAIL) <= 0
                    ? Numbers.utilisation(utilisation.getAsDouble(), easel.style.language())
                    : "";
            String text = (band.sign + figure).strip();
            if (!text.isEmpty()) {
                easel.labels.add(
                        text,
                        easel.start(bar).between(easel.end(bar), 0.5),
                        easel.across(bar, easel.geometry.axes(bar).z()),
                        band.pen.colour(),
                        utilisation.orElse(0) + (band.sign.isEmpty() ? 0 : 1));
            }
        }
    }
}

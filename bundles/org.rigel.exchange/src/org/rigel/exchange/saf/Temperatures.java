package org.rigel.exchange.saf;

import java.util.ArrayList;
import java.util.List;
import org.rigel.analysis.Vector;
import org.rigel.model.LoadCase;
import org.rigel.model.RigelFactory;
import org.rigel.model.Temperature;

/** Reads the thermal loads. One in the model covers its whole element, so a gradient on a part divides the member. */
final class Temperatures {
    /** @param change of the mean, and of the difference between the + and − faces along the model's y and z */
    private record Warming(SafRow row, LoadCase of, Course course, Course.Stretch stretch, Vector change) {}

    private final List<Warming> warmings = new ArrayList<>();

    /** Call it before the members have their elements. */
    Temperatures(SafBook book, Nodes nodes, Members members, Cases cases, Conventions conventions) {
        book.eachForAnalysis(SafSheet.TEMPERATURES, row -> {
            Loads.requireOnBeam(row);
            Course course = members.of(row, "Member");
            Course.Stretch stretch = course.stretch(row);
            Vector change = conventions.local().toLocal(change(row));
            warmings.add(new Warming(row, cases.of(row), course, stretch, change));
            if (Math.hypot(change.y(), change.z()) > 0 && !course.truss) {
                course.stopAt(stretch.from(), nodes, row, row.text("Name") + "/1");
                course.stopAt(stretch.to(), nodes, row, row.text("Name") + "/2");
            }
        });
    }

    private static Vector change(SafRow row) {
        if (row.wordOrFirst("Variation", "Constant", "Linear").equals("Constant")) {
            return Vector.X.times(row.number("deltaT", Measure.WARMING));
        }
        boolean across = row.has("TempL") || row.has("TempR");
        boolean upright = row.has("TempT") || row.has("TempB") || !across;
        double left = across ? row.number("TempL", Measure.WARMING) : 0;
        double right = across ? row.number("TempR", Measure.WARMING) : 0;
        double top = upright ? row.number("TempT", Measure.WARMING) : 0;
        double bottom = upright ? row.number("TempB", Measure.WARMING) : 0;
        double mean = (left + right + top + bottom) / (across && upright ? 4 : 2);
        if (across && upright && Math.abs(left + right - top - bottom) > 1e-6) {
            row.warn("thermal.mean", mean);
        }
        if (left != right) {
            row.warn("thermal.sides");
        }
        return new Vector(mean, left - right, top - bottom);
    }

    /** An even warming of a part stretches an element as that part of it would on the whole. */
    void apply() {
        for (Warming warming : warmings) {
            for (Course.Piece piece : warming.course().pieces) {
                double covered = Math.min(piece.to(), warming.stretch().to())
                        - Math.max(piece.from(), warming.stretch().from());
                if (covered > 0) {
                    Vector change = warming.change().times(covered / (piece.to() - piece.from()));
                    Temperature load = warming.row().locate(RigelFactory.eINSTANCE.createTemperature());
                    load.setOf(warming.of());
                    load.setDT(change.x() + 0);
                    load.setDT_y(change.y() == 0 ? null : Double.valueOf(change.y()));
                    load.setDT_z(change.z() == 0 ? null : Double.valueOf(change.z()));
                    piece.bar().getLoads().add(load);
                }
            }
        }
    }
}

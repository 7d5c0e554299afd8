package org.rigel.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rigel.sections.Sections.assertClose;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomProfilesTest {
    private static final int TRIES = 300;

    @ParameterizedTest
    @EnumSource(Shape.class)
    void whateverIsAcceptedHasSoundProperties(Shape shape) {
        forAccepted(shape, part -> {
            SectionProperties p = part.properties();
            assertThat(List.of(p.A(), p.Iy(), p.Iz(), p.Iv(), p.It(), p.Wel_y(), p.Wel_z(), p.yc(), p.zc(), p.i_min()))
                    .as("%s", part)
                    .allMatch(value -> value > 0 && Double.isFinite(value));
            assertThat(List.of(p.Iw(), p.y0(), p.z0(), p.u0(), p.v0()))
                    .allMatch(value -> value >= 0 && Double.isFinite(value));
            assertThat(p.Wpl_y()).isGreaterThan(p.Wel_y());
            assertThat(p.Wpl_z()).isGreaterThan(p.Wel_z());
            assertThat(p.Iv()).isLessThanOrEqualTo(Math.min(p.Iy(), p.Iz()));
            assertClose(p.Iu() + p.Iv(), p.Iy() + p.Iz());
            assertClose(Math.hypot(p.u0(), p.v0()), Math.hypot(p.y0(), p.z0()));
        });
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void whateverIsAcceptedHasACentredOutlineThatNeverCrossesItself(Shape shape) {
        forAccepted(shape, part -> {
            Outline outline = part.outline();
            List<Point> outer = outline.loops().get(0);
            var y = outer.stream().mapToDouble(Point::y).summaryStatistics();
            var z = outer.stream().mapToDouble(Point::z).summaryStatistics();
            assertClose(y.getMax(), -y.getMin());
            assertClose(z.getMax(), -z.getMin());
            assertClose(2 * z.getMax(), part.size(Size.H) + part.size(Size.D));
            assertThat(outline.loops()).hasSize(shape.isHollow() ? 2 : 1);
            assertThat(crossesItself(outline)).as("%s", part).isFalse();
            assertThat(Region.inside(outline).area())
                    .isCloseTo(part.properties().A(), withinPercentage(1));
        });
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void propertiesScaleWithTheirPowerOfLength(Shape shape) {
        double k = 1.7;
        forAccepted(shape, part -> {
            // The corner radii of a cold-formed tube step with its thickness, so compare hot-finished ones.
            SectionProperties p = scaled(part, 1).properties();
            SectionProperties q = scaled(part, k).properties();
            assertClose(q.u0(), k * p.u0());
            assertClose(q.A(), Math.pow(k, 2) * p.A());
            assertClose(q.Wpl_y(), Math.pow(k, 3) * p.Wpl_y());
            assertClose(q.Wel_z(), Math.pow(k, 3) * p.Wel_z());
            assertClose(q.Iv(), Math.pow(k, 4) * p.Iv());
            assertClose(q.It(), Math.pow(k, 4) * p.It());
            assertClose(q.Iw(), Math.pow(k, 6) * p.Iw());
        });
    }

    private static Profile scaled(Profile part, double k) {
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (Size size : Size.values()) {
            if (part.size(size) > 0) {
                sizes.put(size, part.size(size) * (size == Size.SLOPE ? 1 : k));
            }
        }
        return Profile.of(part.shape(), sizes, true);
    }

    private static void forAccepted(Shape shape, Consumer<Profile> check) {
        Random random = new Random(1993 + shape.ordinal());
        List<Profile> accepted = new ArrayList<>();
        for (int i = 0; i < TRIES; i++) {
            try {
                accepted.add(Profile.of(shape, randomSizes(shape, random), random.nextBoolean()));
            } catch (ProfileException e) {
                assertThat(e.fault()).isIn(Fault.NO_FLAT_WIDTH, Fault.RADII_DO_NOT_FIT);
            }
        }
        assertThat(accepted).hasSizeGreaterThan(TRIES / 5);
        accepted.forEach(check);
    }

    /** Whole numbers, so that many land exactly on a limit. */
    private static Map<Size, Double> randomSizes(Shape shape, Random random) {
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (Size size : shape.needs()) {
            boolean overall = size == Size.H || size == Size.B || size == Size.D;
            sizes.put(size, 1.0 + random.nextInt(overall ? 120 : 25));
        }
        for (Size size : shape.mayHave()) {
            if (random.nextInt(4) > 0) {
                sizes.put(size, random.nextInt(16) / (size == Size.SLOPE ? 100.0 : 1.0));
            }
        }
        return sizes;
    }

    private static boolean crossesItself(Outline outline) {
        List<Point[]> edges = new ArrayList<>();
        for (List<Point> loop : outline.loops()) {
            for (int i = 0; i < loop.size(); i++) {
                edges.add(new Point[] {loop.get(i), loop.get((i + 1) % loop.size())});
            }
        }
        for (Point[] a : edges) {
            for (Point[] b : edges) {
                boolean joined = a == b || a[0] == b[1] || a[1] == b[0];
                if (!joined && (distance(a, b[0]) < 1e-9 || straddles(a, b) && straddles(b, a))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double distance(Point[] edge, Point p) {
        return Line2D.ptSegDist(edge[0].y(), edge[0].z(), edge[1].y(), edge[1].z(), p.y(), p.z());
    }

    private static boolean straddles(Point[] line, Point[] edge) {
        return side(line, edge[0]) * side(line, edge[1]) < -1e-12;
    }

    private static double side(Point[] line, Point p) {
        return (line[1].y() - line[0].y()) * (p.z() - line[0].z())
                - (line[1].z() - line[0].z()) * (p.y() - line[0].y());
    }
}

package org.rigel.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Dimensions end to end on one line, with their figures placed along it. */
final class Chain {
    private static final int MAX_SPANS = 60;
    private static final int LONG_RUN = 5;
    private static final double CLEARANCE = 1.2;

    /** Places along the side, on paper. */
    final List<Double> ticks = new ArrayList<>();

    final List<Figure> figures = new ArrayList<>();

    /**
     * A chain as it was asked for.
     *
     * @param stations places in the model, in ascending order
     * @param wording makes the text of a span from its figure
     */
    record Request(Side side, double[] stations, UnaryOperator<String> wording) {}

    /** A figure centred on a place. One that is lifted stands off the line, with a leader to its span's middle. */
    record Figure(Lettering lettering, double place, double middle, boolean lifted) {
        double from() {
            return place - (lettering.width() + CLEARANCE) / 2;
        }

        double to() {
            return place + (lettering.width() + CLEARANCE) / 2;
        }
    }

    Chain(Request request, Paper paper) {
        List<Lettering> texts = measure(request, request.stations(), paper);
        if (texts.size() > MAX_SPANS) {
            double[] stations = request.stations();
            texts = measure(request, new double[] {stations[0], stations[stations.length - 1]}, paper);
        }
        place(texts, request.side().along(paper.bounds().centre()));
    }

    double length() {
        return ticks.get(ticks.size() - 1) - ticks.get(0);
    }

    /** Where the chain with its figures starts. */
    double from() {
        return figures.stream().mapToDouble(Figure::from).reduce(ticks.get(0), Math::min);
    }

    double to() {
        return figures.stream().mapToDouble(Figure::to).reduce(ticks.get(ticks.size() - 1), Math::max);
    }

    /** Moves things of given widths apart, each about equally far from its place. Places are in ascending order. */
    static double[] spread(double[] places, double[] widths) {
        double[] forwards = places.clone();
        double[] backwards = places.clone();
        for (int i = 1, k = places.length - 2; i < places.length; i++, k--) {
            forwards[i] = Math.max(forwards[i], forwards[i - 1] + (widths[i - 1] + widths[i]) / 2);
            backwards[k] = Math.min(backwards[k], backwards[k + 1] - (widths[k + 1] + widths[k]) / 2);
        }
        return IntStream.range(0, places.length)
                .mapToDouble(i -> (forwards[i] + backwards[i]) / 2)
                .toArray();
    }

    /** Sets the ticks and words the spans. Equal spans that are many or narrow become one, as 10×150=1500. */
    private List<Lettering> measure(Request request, double[] stations, Paper paper) {
        List<Lettering> texts = new ArrayList<>();
        ticks.clear();
        ticks.add(paper.along(request.side(), stations[0]));
        int start = 0;
        while (start < stations.length - 1 && texts.size() <= MAX_SPANS) {
            double span = stations[start + 1] - stations[start];
            int count = 1;
            while (start + count + 1 < stations.length
                    && Math.abs(stations[start + count + 1] - stations[start + count] - span) <= 1e-6 * span) {
                count++;
            }
            String figure = Figures.length(span, paper.decimalSign);
            Lettering text = new Lettering(request.wording().apply(figure), paper.textSize);
            if (count >= LONG_RUN || count > 1 && !fits(text, span * paper.scale)) {
                String run = count + "×" + figure;
                text = new Lettering(run + "=" + Figures.length(count * span, paper.decimalSign), paper.textSize);
                if (!fits(text, count * span * paper.scale)) {
                    text = new Lettering(run, paper.textSize);
                }
                start += count;
            } else {
                start++;
            }
            texts.add(text);
            ticks.add(paper.along(request.side(), stations[start]));
        }
        return texts;
    }

    private void place(List<Lettering> texts, double middleOfView) {
        List<Figure> lifted = new ArrayList<>();
        int last = texts.size() - 1;
        for (int i = 0; i <= last; i++) {
            Lettering text = texts.get(i);
            double from = ticks.get(i);
            double to = ticks.get(i + 1);
            double middle = (from + to) / 2;
            double aside = text.width() / 2 + CLEARANCE;
            if (fits(text, to - from)) {
                figures.add(new Figure(text, middle, middle, false));
            } else if (i == 0 && (last > 0 || middle > middleOfView + 1)) {
                figures.add(new Figure(text, from - aside, middle, false));
            } else if (i == last) {
                figures.add(new Figure(text, to + aside, middle, false));
            } else {
                lifted.add(new Figure(text, middle, middle, true));
            }
        }
        double[] places = spread(
                lifted.stream().mapToDouble(Figure::place).toArray(),
                lifted.stream()
                        .mapToDouble(figure -> figure.to() - figure.from() + CLEARANCE)
                        .toArray());
        for (int i = 0; i < places.length; i++) {
            figures.add(new Figure(
                    lifted.get(i).lettering(), places[i], lifted.get(i).middle(), true));
        }
    }

    private static boolean fits(Lettering text, double span) {
        return text.width() + CLEARANCE <= span;
    }
}

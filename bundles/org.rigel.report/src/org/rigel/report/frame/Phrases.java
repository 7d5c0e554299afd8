package org.rigel.report.frame;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.rigel.calc.print.Style;
import org.rigel.calc.print.Typeset;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Sketch;
import org.rigel.engine.column.Column;
import org.rigel.frames.FrameParts;
import org.rigel.frames.picture.Camera;
import org.rigel.frames.picture.FramePicture;
import org.rigel.frames.picture.Marks;
import org.rigel.model.Inputs;
import org.rigel.report.document.Block;
import org.rigel.report.document.Inline;

/** The words, figures and headings of a frame's chapter, in the report's language and units. */
record Phrases(Style style) {
    private static final Messages MESSAGES = Messages.beside(Phrases.class);

    String of(String key, Object... arguments) {
        return MESSAGES.text(key, arguments).in(style.language());
    }

    Inline words(Object text) {
        return new Inline.Words(Text.of(text).in(style.language()));
    }

    Block paragraph(String key, Object... arguments) {
        return new Block.Paragraph(words(of(key, arguments)));
    }

    List<Inline> head(String... keys) {
        return Stream.of(keys).map(key -> words(of("head." + key))).toList();
    }

    Block figure(FramePicture picture, Marks marks) {
        Scene scene = picture.scene(Camera.of(picture.frame()), Sketch.WIDE / Block.Figure.ON_PAPER, style, marks);
        return new Block.Figure(scene, picture.caption(style).in(style.language()), false);
    }

    /** The values that a part is given, but for those of the named columns: {@code qz = −12 kN/m; to = 3 m}. */
    String given(Inputs part, String... except) {
        return FrameParts.columns(part.eClass()).stream()
                .filter(column -> !List.of(except).contains(column.name()))
                .flatMap(column -> column.get(part).stream().flatMap(stored -> given(part, column, stored)))
                .collect(Collectors.joining("; "));
    }

    private Stream<String> given(Inputs part, Column column, Object stored) {
        String label = FrameParts.label(part.eClass(), column.name()).in(style.language());
        if (stored instanceof Boolean flag) {
            return flag ? Stream.of(label) : Stream.empty();
        }
        if (stored instanceof Double number) {
            Typeset.Figure figure = new Style(style.language(), style.units(), 6)
                    .figure(column.unit().toBase(number), column.unit());
            return Stream.of(((column.name().length() > 2 ? label : column.name()) + " = " + figure.number() + " "
                            + figure.unit())
                    .strip());
        }
        Text value = stored instanceof Enumerator word
                ? FrameParts.meaning(word)
                : language -> column.format(stored, language);
        return Stream.of(label + ": " + value.in(style.language()));
    }
}

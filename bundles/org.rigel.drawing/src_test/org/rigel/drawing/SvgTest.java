package org.rigel.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class SvgTest {
    private static final String MARKUP = "</text><b>&amp; \"Ґ\"";

    private final Scene scene = new Scene(
            100, 50, List.of(new Shape.Text(MARKUP + "\0\uffff", new Point(10, 20), 3, Anchor.START, 0, Pen.TEXT)));

    @Test
    void aFileHasItsTrueSizeAndKeepsTextAsText() throws Exception {
        Document file = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Svg.file(scene).getBytes(StandardCharsets.UTF_8)));
        assertThat(file.getDocumentElement().getAttribute("width")).isEqualTo("100mm");
        assertThat(file.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(MARKUP + " \ufffd");
    }

    @Test
    void theInlineFormHasNothingThatCouldClash() {
        assertThat(Svg.inline(scene, MARKUP))
                .startsWith("<svg")
                .contains("y=\"30\"")
                .doesNotContain(" id=", "<style", "<b>");
    }
}

package org.rigel.report.html;

import static org.rigel.report.layout.Markup.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rigel.calc.text.Messages;
import org.rigel.drawing.Svg;
import org.rigel.report.document.Block;
import org.rigel.report.document.Document;
import org.rigel.report.document.Inline;
import org.rigel.report.layout.Markup;

/** Writes a document as HTML. The page loads nothing, and its one script only unfolds it. */
public final class Html {
    private static final Messages MESSAGES = Messages.beside(Html.class);

    private final Appendable out;

    private Html(Appendable out) {
        this.out = out;
    }

    /** The text is to be saved as UTF-8. */
    public static void write(Document document, Appendable out) throws IOException {
        out.append("<!DOCTYPE html>\n<html lang=\"" + document.language().tag() + "\">\n<head>\n");
        out.append(
                "<meta charset=\"utf-8\"/>\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
        out.append("<title>" + escaped(document.title()) + "</title>\n");
        out.append("<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n");
        out.append("<label id=\"unfold\"><input type=\"checkbox\"/> "
                + MESSAGES.text("unfold").in(document.language()) + "</label>\n");
        new Html(out).write(document.blocks(), 2);
        out.append("<script>\n" + resource("report.js") + "</script>\n</body>\n</html>\n");
    }

    /** The whole page, for a document that is short. */
    public static String page(Document document) {
        StringBuilder page = new StringBuilder();
        try {
            write(document, page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page.toString();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private void write(List<Block> blocks, int level) throws IOException {
        for (Block block : blocks) {
            if (block instanceof Block.Section section) {
                write(section, level);
            } else if (block instanceof Block.TitleBlock title) {
                write(title);
            } else if (block instanceof Block.Contents contents) {
                String entries = contents.entries().stream()
                        .map(entry -> tag("li", "", of(entry)))
                        .collect(Collectors.joining());
                out.append(tag("nav", "", tag("h2", "", escaped(contents.title())) + tag("ul", "", entries)));
            } else if (block instanceof Block.Table table) {
                write(table);
            } else if (block instanceof Block.Paragraph paragraph) {
                out.append(tag("p", "", of(paragraph.text())));
            } else if (block instanceof Block.Notes notes) {
                out.append("<div class=\"notes " + notes.kind().id() + "\">" + tag("b", "", escaped(notes.heading()))
                        + "<ul>");
                for (Inline item : notes.items()) {
                    out.append(tag("li", "", of(item)));
                }
                out.append("</ul></div>");
            } else if (block instanceof Block.Figure figure) {
                out.append(tag(
                        "figure",
                        "",
                        Svg.inline(figure.scene(), Markup.printable(figure.title()))
                                + tag("figcaption", "", escaped(figure.title()))));
            }
            out.append('\n');
        }
    }

    private void write(Block.Section section, int level) throws IOException {
        String heading = tag(
                "h" + level,
                "",
                tag("span", "", of(section.heading())) + " " + tag("span", "marks", of(section.marks())));
        String id = section.id().isEmpty() ? "" : " id=\"" + escaped(section.id()) + "\"";
        boolean folds = section.folding() != Block.Folding.NEVER;
        String open = section.folding() == Block.Folding.OPEN ? " open=\"\"" : "";
        out.append(
                folds ? "<details" + id + open + ">" + tag("summary", "", heading) : "<section" + id + ">" + heading);
        write(section.body().get(), level + 1);
        out.append(folds ? "</details>" : "</section>");
    }

    private void write(Block.TitleBlock title) throws IOException {
        out.append(
                "<header>" + tag("p", "kind", escaped(title.kind())) + tag("h1", "", escaped(title.title())) + "<dl>");
        for (Block.Fact fact : title.facts()) {
            out.append(tag("div", "", tag("dt", "", escaped(fact.label())) + tag("dd", "", escaped(fact.value()))));
        }
        out.append("</dl>");
        for (Block.Signature signature : title.signatures()) {
            out.append("<div class=\"signature\">" + tag("b", "", escaped(signature.role())));
            String entry = signature.name();
            for (String caption : signature.captions()) {
                out.append(tag("div", "", tag("span", "", escaped(entry)) + tag("small", "", escaped(caption))));
                entry = "";
            }
            out.append("</div>");
        }
        out.append("</header>");
    }

    private void write(Block.Table table) throws IOException {
        if (table.rows().isEmpty()) {
            return;
        }
        int width = table.width();
        out.append("<table class=\"" + table.purpose().name().toLowerCase(Locale.ROOT) + "\">");
        if (!table.head().isEmpty()) {
            out.append(tag("thead", "", row("th", table.head())));
        }
        out.append("<tbody>\n");
        for (List<Inline> row : table.rows()) {
            out.append(
                    row.size() == 1
                            ? "<tr><th colspan=\"" + width + "\">" + of(row.get(0)) + "</th></tr>"
                            : row("td", row));
            out.append('\n');
        }
        out.append("</tbody></table>");
    }

    private static String row(String name, List<Inline> cells) {
        return tag("tr", "", cells.stream().map(cell -> tag(name, "", of(cell))).collect(Collectors.joining()));
    }

    private static String of(Inline inline) {
        if (inline instanceof Inline.Words words) {
            return escaped(words.text());
        }
        if (inline instanceof Inline.Aside aside) {
            return tag("small", "", escaped(aside.text()));
        }
        if (inline instanceof Inline.Formula formula) {
            return MathMl.of(formula.pieces());
        }
        if (inline instanceof Inline.Verdict verdict) {
            return tag("span", "verdict " + verdict.status().id(), escaped(verdict.marked()));
        }
        if (inline instanceof Inline.Utilisation bar) {
            long percent = Math.round(100 * Math.min(1, bar.value()));
            return "<span class=\"bar " + bar.status().id() + "\"><i><i style=\"width:" + percent + "%\"></i></i>"
                    + escaped(bar.text()) + "</span>";
        }
        if (inline instanceof Inline.Link link) {
            return "<a href=\"#" + escaped(link.id()) + "\">" + escaped(link.text()) + "</a>";
        }
        return ((Inline.Run) inline).parts().stream().map(Html::of).collect(Collectors.joining(" "));
    }

    private static String tag(String name, String classes, String content) {
        return "<" + name + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + ">" + content + "</" + name + ">";
    }
}

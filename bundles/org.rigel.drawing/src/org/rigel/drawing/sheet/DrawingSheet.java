package org.rigel.drawing.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rigel.drawing.Anchor;
import org.rigel.drawing.Lettering;
import org.rigel.drawing.Pen;
import org.rigel.drawing.Point;
import org.rigel.drawing.Scene;
import org.rigel.drawing.Shape;
import org.rigel.drawing.SheetView;
import org.rigel.drawing.sheet.Page.Block;

/**
 * A working drawing: views and tables, packed onto as many framed sheets as they need. Nothing is ever scaled down; what
 * is too large for an empty sheet gets a larger one.
 *
 * <pre>{@code
 * SheetView girder = new SheetView("Р1", 25, ',');
 * girder.section(Side.LEFT, 3000, "1").rect(Fill.NONE, 0, 0, 6000, 600).dimension(Side.BOTTOM, 0, 6000);
 * Table schedule = new Table("Специфікація", 15, 60, 65, 10, 15, 20).head(15, "Поз.", "Позначення").row("1", "ДСТУ 3760");
 * List<Scene> sheets = new DrawingSheet(Format.A1, titleBlock)
 *         .notes("Примітки", List.of("Бетон С20/25."))
 *         .group("Ригель Р1").add(girder.scene()).add(schedule)
 *         .sheets();
 * Pdf.write(sheets, "Ригель Р1", out);
 * }</pre>
 */
public final class DrawingSheet {
    private static final double PADDING = 3;

    private final Format format;
    private final TitleBlock titleBlock;
    private final List<Group> groups = new ArrayList<>(List.of(new Group("")));
    private final List<Scene> stamps = new ArrayList<>();
    private final List<Notes> notes = new ArrayList<>();

    /** One sheet, with the title that its title block shows. */
    public record Finished(String title, Scene scene) {}

    private record Group(String title, List<Block> blocks, List<String> notes) {
        Group(String title) {
            this(title, new ArrayList<>(), new ArrayList<>());
        }
    }

    private record Notes(String heading, List<String> texts) {}

    /** A page with the groups, or the parts of them, that stand on it. */
    private record Filled(Page page, List<Group> groups) {}

    public DrawingSheet(Format format, TitleBlock titleBlock) {
        this.format = format;
        this.titleBlock = titleBlock;
    }

    /**
     * Starts a group, such as all of one member. It shares a sheet only if it fits there whole and in order. The titles of a sheet's
     * groups make the title of the sheet.
     */
    public DrawingSheet group(String title) {
        groups.add(new Group(title));
        return this;
    }

    /** Adds a view or any other picture; they run from the top left. */
    public DrawingSheet add(Scene view) {
        blocks().add(new Block(view, false));
        return this;
    }

    /** Adds a table as it now is; tables run down from the top right. */
    public DrawingSheet add(Table table) {
        table.parts(format.frame().height() - TitleBlock.HEIGHT - 3 * Page.GAP)
                .forEach(part -> blocks().add(new Block(part, true)));
        return this;
    }

    /** Numbered notes, above the title block of every sheet. */
    public DrawingSheet notes(String heading, List<String> texts) {
        notes.add(new Notes(heading, List.copyOf(texts)));
        return this;
    }

    /** A note of the present group. It continues the first {@link #notes} on the sheets that show the group. */
    public DrawingSheet note(String text) {
        groups.get(groups.size() - 1).notes().add(text);
        return this;
    }

    /** A stamp, such as DOES NOT PASS, directly above the title block of every sheet. */
    public DrawingSheet stamp(String text) {
        stamps.add(0, Scene.around(SheetView.stampOf(text).shapes(), PADDING));
        return this;
    }

    /** The numbered sheets; there is always one. */
    public List<Scene> sheets() {
        return numbered(List.of(this)).stream().map(Finished::scene).toList();
    }

    /** The sheets of several drawings, numbered through as one set. */
    public static List<Finished> numbered(List<DrawingSheet> drawings) {
        List<List<Filled>> pages = drawings.stream().map(DrawingSheet::pages).toList();
        int count = pages.stream().mapToInt(List::size).sum();
        List<Finished> sheets = new ArrayList<>();
        for (int i = 0; i < drawings.size(); i++) {
            for (Filled page : pages.get(i)) {
                sheets.add(drawings.get(i).finish(page, sheets.size() + 1, count));
            }
        }
        return sheets;
    }

    private List<Filled> pages() {
        List<Filled> pages = new ArrayList<>();
        groups.stream().filter(group -> !group.blocks().isEmpty()).forEach(group -> pack(group, pages));
        return pages.isEmpty() ? List.of(new Filled(pageFor(List.of(), List.of()), List.of())) : pages;
    }

    private Finished finish(Filled filled, int number, int count) {
        String title = filled.groups().stream()
                .map(Group::title)
                .filter(each -> !each.isEmpty())
                .distinct()
                .collect(Collectors.joining(". "));
        List<Scene> corner = aboveTitleBlock(filled.groups());
        corner.add(0, titleBlock.scene(title, number, count));
        return new Finished(
                title.isEmpty() ? titleBlock.title() : title, filled.page().scene(corner));
    }

    private void pack(Group group, List<Filled> pages) {
        if (!pages.isEmpty()) {
            // The notes grow with the group, so what is on the last sheet is placed anew.
            Filled last = pages.get(pages.size() - 1);
            List<Group> both =
                    Stream.concat(last.groups().stream(), Stream.of(group)).toList();
            Page shared = new Page(last.page().format, cornerHeight(both));
            if (shared.holdsCorner()
                    && both.stream().allMatch(each -> shared.addAll(each.blocks()))
                    && shared.isOrderly()) {
                pages.set(pages.size() - 1, new Filled(shared, both));
                return;
            }
        }
        for (List<Block> rest = group.blocks(); !rest.isEmpty(); ) {
            Page page = pageFor(rest.subList(0, 1), List.of(group));
            List<Block> left = page.addSome(rest);
            List<Block> placed = new ArrayList<>(rest);
            left.forEach(placed::remove);
            pages.add(new Filled(page, List.of(new Group(group.title(), placed, group.notes()))));
            rest = left;
        }
    }

    /** An empty sheet, large enough for the blocks and the notes of the groups. */
    private Page pageFor(List<Block> blocks, List<Group> shown) {
        double corner = cornerHeight(shown);
        for (Format size = format; Double.isFinite(size.width()) && size.width() > 0; size = size.larger()) {
            Page trial = new Page(size, corner);
            if (trial.holdsCorner() && trial.addAll(blocks)) {
                return new Page(size, corner);
            }
        }
        throw new IllegalArgumentException("A view has no finite size");
    }

    private double cornerHeight(List<Group> shown) {
        return TitleBlock.HEIGHT
                + aboveTitleBlock(shown).stream().mapToDouble(Scene::height).sum();
    }

    /** The stamps and the notes of a sheet with these groups, from the bottom up. */
    private List<Scene> aboveTitleBlock(List<Group> shown) {
        List<Notes> lists = new ArrayList<>(notes.isEmpty() ? List.of(new Notes("", List.of())) : notes);
        List<String> first = new ArrayList<>(lists.get(0).texts());
        shown.forEach(group -> first.addAll(group.notes()));
        lists.set(0, new Notes(lists.get(0).heading(), first));
        List<Scene> scenes = new ArrayList<>(stamps);
        lists.stream().filter(list -> !list.texts().isEmpty()).forEach(list -> scenes.add(written(list)));
        return scenes;
    }

    private static Scene written(Notes list) {
        List<String> texts = list.texts();
        double indent = new Lettering(texts.size() + ".", SheetView.TEXT_SIZE).width() + 2;
        List<Shape> shapes = new ArrayList<>();
        double top = write(shapes, list.heading(), SheetView.HEADING_SIZE, 0, 0);
        for (int i = 0; i < texts.size(); i++) {
            double below = write(shapes, i + 1 + ".", SheetView.TEXT_SIZE, 0, top);
            top = Math.min(below, write(shapes, texts.get(i), SheetView.TEXT_SIZE, indent, top));
        }
        return Scene.around(shapes, PADDING);
    }

    private List<Block> blocks() {
        return groups.get(groups.size() - 1).blocks();
    }

    /** Writes a paragraph down from a point, and returns where the next one starts. */
    private static double write(List<Shape> shapes, String text, double size, double left, double top) {
        Lettering lettering = new Lettering(text, size, TitleBlock.WIDTH - 2 * PADDING - left);
        shapes.addAll(lettering.set(new Point(left, top - lettering.height() / 2), Anchor.START, 0, Pen.TEXT));
        return top - lettering.height() - 1.2;
    }
}

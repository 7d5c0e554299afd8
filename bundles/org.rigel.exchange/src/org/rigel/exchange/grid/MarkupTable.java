package org.rigel.exchange.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rigel.exchange.workbook.Limit;
import org.rigel.exchange.workbook.UnreadableException;

/**
 * Reads the tables of an HTML page, or of Excel's XML of 2003, as one grid. Text outside them makes rows of one cell.
 * Old programs leave tags unclosed, so this only follows the tags that start a row or a cell.
 */
final class MarkupTable {
    private static final Pattern START =
            Pattern.compile("(?is)\uFEFF?\\s*+(?=<).{0,1000}?<(?:!doctype html|html|table|workbook|meta)\\b");
    private static final Pattern TAG = Pattern.compile("<(/?)([\\w:!?-]++)([^<>]*+)>");
    private static final Pattern COUNT =
            Pattern.compile("(?i)\\b(colspan|rowspan|index|mergeacross|mergedown)\\s*=\\s*[\"']?(\\d{1,5})");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,5}|#x\\p{XDigit}{1,4}|\\w{2,6});");
    private static final Map<String, String> ENTITIES = Map.of(
            "nbsp", " ", "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "minus", "-", "middot", "·");
    private static final Set<String> UNSEEN =
            Set.of("style", "script", "title", "styles", "comment", "documentproperties");

    private record Tall(String text, int lastRow) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Map<Integer, Tall> tall = new HashMap<>();
    private final StringBuilder cell = new StringBuilder();
    private Map<String, Integer> counts = Map.of();
    private boolean isInCell;
    private int row = 1;

    private MarkupTable() {}

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    static Grid read(String text, String source) throws UnreadableException {
        MarkupTable table = new MarkupTable();
        String unseen = "";
        int at = 0;
        for (Matcher tag = TAG.matcher(text); tag.find(); at = tag.end()) {
            String name = tag.group(2).toLowerCase(Locale.ROOT).replaceFirst(".*:", "");
            boolean opens = tag.group(1).isEmpty();
            if (unseen.isEmpty()) {
                table.cell.append(text, at, tag.start());
                table.take(name, opens, tag.group(3));
                unseen = opens && UNSEEN.contains(name) && !tag.group(3).endsWith("/") ? name : "";
            } else if (!opens && name.equals(unseen)) {
                unseen = "";
            }
        }
        table.cell.append(text, at, text.length());
        table.endRow();
        return new Grid(source, "", false, table.lines, Grid.NO_DELIMITER);
    }

    private void take(String tag, boolean opens, String attributes) throws UnreadableException {
        switch (tag) {
            case "td", "th", "cell" -> {
                endCell();
                isInCell = opens;
                counts = COUNT.matcher(attributes)
                        .results()
                        .collect(Collectors.toMap(
                                count -> count.group(1).toLowerCase(Locale.ROOT),
                                count -> Integer.valueOf(count.group(2)),
                                Math::max));
            }
            case "tr", "row", "table" -> endRow();
            case "br", "p", "div", "h1", "h2", "h3", "h4", "caption", "center" -> {
                if (isInCell) {
                    cell.append('\n');
                } else {
                    endRow();
                }
            }
            default -> {
                // The rest is about looks.
            }
        }
    }

    private void endCell() throws UnreadableException {
        String text = Line.trimmed(
                ENTITY.matcher(cell).replaceAll(entity -> Matcher.quoteReplacement(letter(entity.group(1)))));
        cell.setLength(0);
        Limit.CELL_LENGTH.check(text.length());
        if (isInCell || !text.isEmpty()) {
            takeTall();
            padTo(counts.getOrDefault("index", 1) - 1);
            int place = cells.size();
            int below = counts.getOrDefault("rowspan", 1) - 1 + counts.getOrDefault("mergedown", 0);
            cells.add(text);
            padTo(place + counts.getOrDefault("colspan", 1) + counts.getOrDefault("mergeacross", 0));
            for (int i = place; below > 0 && i < cells.size(); i++) {
                tall.put(i, new Tall(cells.get(i), row + below));
            }
        }
        isInCell = false;
        counts = Map.of();
    }

    private void padTo(int width) throws UnreadableException {
        Limit.COLUMNS.check(width);
        while (cells.size() < width) {
            cells.add("");
        }
    }

    private void takeTall() {
        for (Tall above = tall.get(cells.size());
                above != null && above.lastRow >= row;
                above = tall.get(cells.size())) {
            cells.add(above.text);
        }
    }

    private void endRow() throws UnreadableException {
        endCell();
        if (!cells.isEmpty()) {
            takeTall();
            Limit.ROWS.check(row);
            Line line = new Line(row++, cells.toArray(new String[0]), false);
            if (line.filled() > 0) {
                lines.add(line);
            }
            cells.clear();
        }
    }

    private static String letter(String entity) {
        if (!entity.startsWith("#")) {
            return ENTITIES.getOrDefault(entity, "&" + entity + ";");
        }
        return Character.toString(
                entity.charAt(1) == 'x'
                        ? Integer.parseInt(entity.substring(2), 16)
                        : Integer.parseInt(entity.substring(1)));
    }
}

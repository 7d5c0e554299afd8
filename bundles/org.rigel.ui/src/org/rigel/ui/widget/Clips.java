package org.rigel.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Text on the clipboard, and tables as spreadsheets put them there. */
public final class Clips {
    private static final Pattern CELL = Pattern.compile("(?:\"((?:[^\"]++|\"\")*+)\"|([^\t\r\n]*))(\t|\r?\n|\r|\\z)");
    private static final Pattern FORMULA = Pattern.compile("[=@].*|[-+].*[^\\d\\s.,eE+-].*", Pattern.DOTALL);

    private Clips() {}

    public static void put(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text.isEmpty() ? "\n" : text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static String text() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return content instanceof String text ? text : "";
    }

    static void put(List<List<String>> table) {
        put(table.stream()
                .map(row -> row.stream().map(Clips::guarded).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining()));
    }

    static List<List<String>> table() {
        String text = text();
        List<List<String>> table = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher cell = CELL.matcher(text);
        while (cell.find() && (cell.start() < text.length() || !row.isEmpty())) {
            String content =
                    cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"");
            row.add(
                    content.startsWith("'")
                                    && FORMULA.matcher(content.substring(1)).matches()
                            ? content.substring(1)
                            : content);
            if (!cell.group(3).equals("\t")) {
                table.add(row);
                row = new ArrayList<>();
            }
        }
        return table;
    }

    /** A spreadsheet must not take a name for a formula. */
    private static String guarded(String cell) {
        String text = FORMULA.matcher(cell).matches() ? "'" + cell : cell;
        return text.chars().anyMatch(letter -> "\t\r\n\"".indexOf(letter) >= 0)
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}

package org.rigel.exchange.grid;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rigel.exchange.workbook.Limit;
import org.rigel.exchange.workbook.UnreadableException;

/** Splits CSV and its kin into cells. A row with a stray quote is marked, and does not swallow those after it. */
final class DelimitedText {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*(?=[\\r\\n])");
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n|\\z");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final String DELIMITERS = ",;\t|";

    private final String text;
    private final CSVFormat format;
    private final List<Line> lines = new ArrayList<>();
    private int offset;
    private int lineAtOffset = 1;

    private DelimitedText(String text, char delimiter) {
        this.text = text;
        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    static Grid split(String content, String source) throws UnreadableException {
        // DOS ends a file with Ctrl-Z, which is trimmed as any other control character is.
        String text = content.startsWith("\uFEFF") ? content.substring(1) : content;
        Matcher declared = DECLARATION.matcher(text);
        boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
        char delimiter = isDeclared ? declared.group(1).charAt(0) : delimiterOf(text);
        DelimitedText reader = new DelimitedText(text, delimiter);
        if (isDeclared) {
            reader.takeLine();
        }
        reader.readUnquoted(delimiter);
        while (reader.offset < text.length()) {
            reader.readOn();
        }
        return new Grid(source, "", false, reader.lines, delimiter);
    }

    /** The one that parts the most words of some early line, as it does those of a header. Numbers may hold commas. */
    private static char delimiterOf(String text) {
        char best = ',';
        long most = 1;
        for (String line : text.lines()
                .filter(each -> !each.isBlank())
                .limit(Grid.LATEST_HEADER)
                .toList()) {
            String bare = QUOTED.matcher(line).replaceAll("x");
            for (char delimiter : DELIMITERS.toCharArray()) {
                List<String> keys = cells(line.replace("\"", ""), delimiter)
                        .map(cell -> Heading.of(cell).key())
                        .toList();
                if (keys.contains("name") && keys.contains("type")) {
                    return delimiter;
                }
            }
            for (char delimiter : DELIMITERS.toCharArray()) {
                // Headings such as "N, kN" hold commas, but hardly any holds another delimiter.
                long words = cells(bare, delimiter)
                        .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                        .count();
                long weight = delimiter == ',' || words < 3 ? words : 3 * words;
                if (weight > most) {
                    best = delimiter;
                    most = weight;
                }
            }
        }
        return best;
    }

    private static Stream<String> cells(String line, char delimiter) {
        return Pattern.compile(Pattern.quote(String.valueOf(delimiter))).splitAsStream(line);
    }

    private static Line unquoted(int number, String line, String delimiter) {
        return new Line(number, line.replace("\"", "").split(Pattern.quote(delimiter), -1), true);
    }

    /** The rows before the first quote, which most large tables never have, are split sooner with no parser. */
    private void readUnquoted(char delimiter) throws UnreadableException {
        List<String> cells = new ArrayList<>();
        int start = offset;
        int at = offset;
        while (at < text.length()) {
            char letter = text.charAt(at++);
            if (letter == '"') {
                return;
            }
            if (letter == delimiter || letter == '\n' || letter == '\r') {
                cells.add(text.substring(start, at - 1));
                Limit.COLUMNS.check(cells.size());
                if (letter != delimiter) {
                    add(new Line(lineAtOffset++, cells.toArray(String[]::new), false));
                    cells.clear();
                    at += text.startsWith("\r\n", at - 1) ? 1 : 0;
                    offset = at;
                }
                start = at;
            }
        }
    }

    /** Reads to the end of the text, or past the next row that is misquoted. */
    private void readOn() throws UnreadableException {
        int number = lineAtOffset;
        try (StringReader rest = new StringReader(text)) {
            rest.skip(offset);
            CSVParser parser = format.parse(rest);
            for (CSVRecord record : parser) {
                int next = lineAtOffset + (int) parser.getCurrentLineNumber();
                if (holdsRows(record)) {
                    throw new CSVException("A cell holds whole rows");
                }
                add(new Line(number, record.values(), false));
                number = next;
            }
            offset = text.length();
        } catch (IOException | UncheckedIOException e) {
            while (lineAtOffset < number) {
                takeLine();
            }
            add(unquoted(number, takeLine(), format.getDelimiterString()));
        }
    }

    /** Two stray quotes make one cell of all between them, with about a row's worth of delimiters. */
    private boolean holdsRows(CSVRecord record) {
        char delimiter = format.getDelimiterString().charAt(0);
        for (String cell : record.values()) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.chars().filter(letter -> letter == delimiter).count() >= record.size() - 1) {
                return true;
            }
        }
        return false;
    }

    private void add(Line line) throws UnreadableException {
        Limit.ROWS.check(line.filled() > 0 ? line.number : 0);
        Limit.COLUMNS.check(line.width);
        for (String cell : line.texts()) {
            Limit.CELL_LENGTH.check(cell.length());
        }
        if (line.filled() > 0) {
            lines.add(line);
        }
    }

    private String takeLine() {
        Matcher end = LINE_END.matcher(text);
        end.find(offset);
        String line = text.substring(offset, end.start());
        offset = end.end();
        lineAtOffset++;
        return line;
    }
}

package org.rigel.exchange.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV and its kin into cells. A row with a stray quote is marked, and does not swallow those after it. */
final class DelimitedText {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*(?=[\\r\\n])");
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n|\\z");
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

    static Grid split(String content) {
        // DOS ends a file with Ctrl-Z, which is trimmed as any other control character is.
        String text = content.startsWith("\uFEFF") ? content.substring(1) : content;
        Matcher declared = DECLARATION.matcher(text);
        boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
        char delimiter = isDeclared ? declared.group(1).charAt(0) : delimiterOf(text);
        DelimitedText reader = new DelimitedText(text, delimiter);
        if (isDeclared) {
            reader.takeLine();
        }
        while (reader.offset < text.length()) {
            reader.readOn();
        }
        return new Grid(reader.lines, delimiter);
    }

    /** The one that makes a header of some early line. */
    private static char delimiterOf(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .limit(Header.LATEST_LINE)
                .flatMap(line -> DELIMITERS
                        .chars()
                        .mapToObj(delimiter -> (char) delimiter)
                        .filter(delimiter -> Header.isOne(unquoted(0, line, delimiter.toString()))))
                .findFirst()
                .orElse(',');
    }

    private static Line unquoted(int number, String line, String delimiter) {
        return new Line(number, line.replace("\"", "").split(Pattern.quote(delimiter), -1), true);
    }

    /** Reads to the end of the text, or past the next row that is misquoted. */
    private void readOn() {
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

    private void add(Line line) {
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

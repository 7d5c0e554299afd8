package org.rigel.exchange.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Spelling;
import org.rigel.calc.text.Text;
import org.rigel.engine.Problem;
import org.rigel.exchange.workbook.UnreadableException;

/**
 * What a user has said of how to read some tables. It can be kept as a table of its own, with the columns
 * {@code kind, from, to}, for the next import.
 */
public record Mapping(List<Rule> rules) {
    public static final Mapping NONE = new Mapping(List.of());

    private static final Messages MESSAGES = Messages.beside(Mapping.class);
    private static final List<String> HEADER = List.of("kind", "from", "to");

    /** What a rule is about. */
    public enum Kind {
        /** From a heading to a column, or to nothing for one that is left out. */
        COLUMN,
        /** From the name of a section or a grade to the one that the catalogues know. */
        SECTION,
        /** From a cell of {@code type} to a type; from nothing, for a table without that column. */
        TYPE,
        /** From {@code force} or {@code moment} to its unit in a table of forces. */
        UNIT,
        /** From a force, such as {@code N}, to {@code -1} where a table of forces has the opposite sign. */
        SIGN,
        /** From a name to a sum of load cases, such as {@code 1.35*1 + 1.5*2}. */
        COMBINATION;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Rule(Kind kind, String from, String to) {
        private boolean isFor(Kind wanted, String spelling) {
            return kind == wanted && Spelling.folded(from).equals(Spelling.folded(spelling));
        }
    }

    public Mapping {
        rules = List.copyOf(rules);
    }

    /** Reads what {@link #write} wrote, or a user typed. */
    public static Mapping read(Source source) throws UnreadableException {
        for (Problem problem : source.problems()) {
            if (problem.severity() == Problem.Severity.ERROR) {
                throw new UnreadableException(problem.message());
            }
        }
        List<Rule> rules = new ArrayList<>();
        for (Line line :
                source.grids().stream().flatMap(grid -> grid.lines().stream()).toList()) {
            Optional<Kind> kind = Stream.of(Kind.values())
                    .filter(each -> each.word().equalsIgnoreCase(line.at(0)))
                    .findFirst();
            if (kind.isPresent() && !line.misquoted && line.place(line.filled() - 1) < HEADER.size()) {
                rules.add(new Rule(kind.get(), unguarded(line.at(1)), unguarded(line.at(2))));
            } else if (!line.at(0).equalsIgnoreCase(HEADER.get(0))) {
                Text kinds =
                        Text.join(", ", Stream.of(Kind.values()).map(Kind::word).toList());
                throw new UnreadableException(MESSAGES.text("mapping.rule", line.number, line.joined(), kinds));
            }
        }
        return new Mapping(rules);
    }

    /** As CSV. An apostrophe keeps a spreadsheet from running a cell as a formula. */
    public String write() {
        return Stream.concat(
                        Stream.of(HEADER), rules.stream().map(rule -> List.of(rule.kind.word(), rule.from, rule.to)))
                .map(cells -> CSVFormat.RFC4180.format(cells.stream()
                        .map(cell -> cell.replaceFirst("^(?=['=+@-])", "'"))
                        .toArray()))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String unguarded(String cell) {
        return cell.replaceFirst("^'(?=['=+@-])", "");
    }

    /** With this rule in place of any earlier one for the same thing. */
    public Mapping with(Kind kind, String from, String to) {
        return new Mapping(Stream.concat(without(kind, from).rules.stream(), Stream.of(new Rule(kind, from, to)))
                .toList());
    }

    public Mapping without(Kind kind, String from) {
        return new Mapping(
                rules.stream().filter(rule -> !rule.isFor(kind, from)).toList());
    }

    public Optional<String> to(Kind kind, String from) {
        return rules.stream()
                .filter(rule -> rule.isFor(kind, from))
                .map(Rule::to)
                .reduce((first, last) -> last);
    }
}

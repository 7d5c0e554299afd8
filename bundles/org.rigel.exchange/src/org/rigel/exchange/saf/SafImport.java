package org.rigel.exchange.saf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rigel.engine.Codes;
import org.rigel.engine.ElementType;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.workbook.Workbook;
import org.rigel.model.RigelFactory;

/**
 * A SAF workbook as a project with one frame. To preview it, read it with no answers, and show its problems and
 * questions; then read it again with the answers.
 *
 * @param hasResults whether the workbook stores member forces, so that the user has the choice of {@link Use}
 * @param questions the inputs that were assumed, or without which members are not covered
 */
public record SafImport(OpenedFile file, boolean hasResults, List<Question> questions) {
    /** What a workbook is read for. */
    public enum Use {
        /** Checks under its stored forces; under those of our analysis where it has none, or is our own export. */
        CHECK,
        /** Checks under the forces of our analysis. */
        ANALYSE_AND_CHECK,
        /** Analysis alone: what only a check would need is neither asked nor assumed. */
        ANALYSE
    }

    public static boolean isSaf(Workbook workbook) {
        return workbook.sheets().stream().anyMatch(sheet -> marksSaf(sheet.name()));
    }

    /** Whether a workbook with a sheet of this name is SAF. */
    public static boolean marksSaf(String sheet) {
        return Stream.of(SafSheet.MEMBERS, SafSheet.NODES, SafSheet.SECTIONS, SafSheet.RESULTS)
                .anyMatch(kind -> SafBook.kindOf(kind.title).equals(SafBook.kindOf(sheet)));
    }

    /** @param source the name of the file, for the places of problems */
    public static SafImport read(Workbook workbook, String source, Use use, Map<Input, String> answers) {
        SafBook book = new SafBook(workbook, source);
        Optional<ElementType> type = Codes.installed().frameMemberType();
        if (type.isEmpty()) {
            book.findings.fail("no-member-type");
            return refused(book.findings.all());
        }
        try {
            return new SafReader(book, type.get(), use, answers).read();
        } catch (SafBook.Unreadable e) {
            return refused(List.of(e.problem));
        }
    }

    private static SafImport refused(List<Problem> problems) {
        return new SafImport(new OpenedFile(RigelFactory.eINSTANCE.createProject(), problems), false, List.of());
    }
}

package org.rigel.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rigel.engine.Problem;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.saf.SafImport;
import org.rigel.exchange.workbook.UnreadableException;
import org.rigel.exchange.workbook.Workbook;

/**
 * The files of an import, each read once.
 *
 * @param saf present where the one file is a SAF workbook
 */
record Tables(List<Path> files, List<Source> sources, Optional<Workbook> saf) {
    static Tables open(List<Path> files) {
        List<Source> sources = new ArrayList<>();
        Optional<Workbook> saf = Optional.empty();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            try {
                byte[] content = Source.contentOf(file);
                saf = Workbook.isOne(content)
                        ? Optional.of(Workbook.read(content)).filter(SafImport::isSaf)
                        : Optional.empty();
                if (OpenedFile.isModel(name) || saf.isPresent() && files.size() > 1) {
                    throw new UnreadableException(
                            Words.MESSAGES.text(saf.isPresent() ? "file.saf-alone" : "file.model"));
                }
                sources.add(Source.of(content, name));
            } catch (UnreadableException e) {
                saf = Optional.empty();
                sources.add(new Source(name, List.of(), List.of(Problem.at(Problem.Severity.ERROR, name, e))));
            }
        }
        return new Tables(files, sources, saf);
    }

    List<org.rigel.exchange.grid.Grid> grids() {
        return sources.stream().flatMap(source -> source.grids().stream()).toList();
    }

    /** The name for a new model. */
    String title() {
        return Source.titleOf(files.get(0));
    }
}

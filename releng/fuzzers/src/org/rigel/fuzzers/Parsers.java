package org.rigel.fuzzers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rigel.calc.text.Language;
import org.rigel.engine.Codes;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;
import org.rigel.exchange.OpenedFile;
import org.rigel.exchange.grid.Mapping;
import org.rigel.exchange.grid.Source;
import org.rigel.exchange.imports.TableImport;
import org.rigel.model.file.ModelFile;
import org.rigel.sections.Catalogue;

/** Whatever the bytes, a parser gives a value or a message. Anything that it throws is a finding. */
public final class Parsers {
    private static final String CHOSEN = System.getProperty("rigel.parser", "tables");
    private static final String MEMBERS = "name,elements,section,grade,L\nC1,1-2,HEB200,S235,4";

    private Parsers() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        switch (CHOSEN) {
            case "numbers" -> readNumber(text);
            case "sections" -> {
                if (Catalogue.find(text).isEmpty() && Catalogue.family(text).isEmpty()) {
                    Catalogue.nearest(text);
                }
            }
            default -> readFile(text.startsWith("<worksheet") ? asWorkbook(text) : bytes);
        }
    }

    private static void readNumber(String text) {
        for (String name : List.of("My", "L", "fy", "n_bolts", "psi_y")) {
            Column column = Codes.installed()
                    .type("steel-member")
                    .flatMap(type -> type.column(name))
                    .orElseThrow();
            try {
                Object value = column.parse(text);
                require(value.equals(column.parse(column.format(value, Language.UK))));
            } catch (CellException e) {
                e.in(Language.UK);
            }
        }
    }

    /** Its checksums would stop any change to a whole XLSX file. */
    private static byte[] asWorkbook(String sheet) {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml", "<workbook><sheets><sheet name='A' id='1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", "<R><R Id='1' Type='/worksheet' Target='s.xml'/></R>",
                "xl/s.xml", sheet);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void readFile(byte[] bytes) {
        OpenedFile opened = OpenedFile.read(bytes, "file");
        opened.problems().forEach(problem -> problem.message().in(Language.UK));
        require(!OpenedFile.read(ModelFile.content(opened.project()), "file.rigel")
                .hasErrors());
        TableImport.of(List.of(Source.of(bytes, "file"), Source.of(MEMBERS, "members")), Mapping.NONE)
                .problems()
                .forEach(problem -> problem.message().in(Language.UK));
    }

    private static void require(boolean comesBack) {
        if (!comesBack) {
            throw new IllegalStateException("What was read does not come back from being written");
        }
    }
}

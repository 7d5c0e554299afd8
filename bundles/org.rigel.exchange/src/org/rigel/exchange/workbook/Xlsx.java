package org.rigel.exchange.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** The parts of an XLSX file that its sheets share. */
final class Xlsx {
    private record Link(String type, String part) {}

    final Archive archive;
    final List<Cell> strings = new ArrayList<>();
    final Styles styles = new Styles();

    Xlsx(Archive archive) {
        this.archive = archive;
    }

    List<Worksheet> sheets() throws UnreadableException {
        String main = links("").values().stream()
                .filter(link -> link.type.equals("officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!archive.has(main) || !main.endsWith(".xml")) {
            throw UnreadableException.of("foreign");
        }
        Map<String, Link> links = links(main);
        List<XlsxSheet> sheets = new ArrayList<>();
        XmlPart.walk(archive, main, xml -> {
            Link link = links.get(xml.attribute("id"));
            if (xml.depth() == 1 && !xml.name().equals("workbook")) {
                throw UnreadableException.of("foreign");
            } else if (xml.name().equals("sheet") && link == null) {
                throw UnreadableException.damaged();
            } else if (xml.name().equals("sheet") && link != null && link.type.equals("worksheet")) {
                boolean isHidden = xml.attribute("state").endsWith("idden");
                sheets.add(new XlsxSheet(this, link.part, XmlPart.unescaped(xml.attribute("name")), isHidden));
            } else if (xml.attribute("date1904").matches("1|true")) {
                styles.countFrom1904();
            }
        });
        if (sheets.stream().map(XlsxSheet::part).distinct().count() < sheets.size()) {
            throw UnreadableException.damaged();
        }
        for (XlsxSheet sheet : sheets) {
            sheet.countRows();
        }
        for (Link link : new LinkedHashSet<>(links.values())) {
            if (link.type.equals("sharedStrings") && archive.has(link.part)) {
                readStrings(link.part);
            } else if (link.type.equals("styles")) {
                readStyles(link.part);
            }
        }
        return List.copyOf(sheets);
    }

    /** The parts inside the file that this one refers to, by their ids. */
    private Map<String, Link> links(String part) throws UnreadableException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (archive.has(list)) {
            XmlPart.walk(archive, list, xml -> {
                String target = xml.attribute("Target");
                if (!target.isEmpty() && !xml.attribute("TargetMode").equals("External")) {
                    String type = xml.attribute("Type");
                    String path = target.startsWith("/") ? target.substring(1) : folder + target;
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
                }
            });
        }
        return links;
    }

    private void readStrings(String part) throws UnreadableException {
        XmlPart.walk(archive, part, xml -> {
            if (xml.name().equals("si")) {
                strings.add(Cell.of(xml.richText()));
            }
        });
    }

    private void readStyles(String part) throws UnreadableException {
        XmlPart.walk(archive, part, xml -> {
            if (xml.name().equals("numFmts") || xml.name().equals("cellXfs")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    int format = Integer.parseInt("0" + xml.attribute("numFmtId"));
                    if (xml.name().equals("numFmt")) {
                        styles.addFormat(format, xml.attribute("formatCode"));
                    } else if (xml.name().equals("xf")) {
                        styles.addStyle(format);
                    }
                }
            }
        });
    }
}

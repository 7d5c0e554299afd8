package org.rigel.report.docx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rigel.calc.text.Language;
import org.rigel.report.layout.Markup;
import org.w3c.dom.Element;

/**
 * All of a Word file but its body: styles, page, header and footer. It serves one report. What a firm's template lacks is
 * taken from the plain one.
 */
public final class Template {
    static final String BODY = "word/document.xml";

    private static final String TYPES = "[Content_Types].xml";
    private static final String RELATIONS = "word/_rels/document.xml.rels";
    private static final String STYLES = "word/styles.xml";
    private static final String PROPERTIES = "docProps/core.xml";
    private static final String WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final int MOST_BYTES = 64 << 20;
    private static final int NARROWEST = 4000;

    private final Map<String, byte[]> parts;
    private final Element types;
    private final Element relations;
    private final Element styles;
    private final Element section;
    private final Map<String, String> styleIds = new HashMap<>();
    private final int width;

    private Template(Map<String, byte[]> parts) throws IOException {
        this.parts = parts;
        types = take(TYPES);
        relations = take(RELATIONS);
        styles = take(STYLES);
        section = Xml.children(take(BODY), "body").stream()
                .flatMap(body -> Xml.children(body, "sectPr").stream())
                .filter(found -> Xml.WORD.equals(found.getNamespaceURI()))
                .findFirst()
                .orElseThrow(() -> new IOException("No page"));
        width = twips("pgSz", "w") - twips("pgMar", "left") - twips("pgMar", "right");
        if (width < NARROWEST) {
            throw new IOException("No room on the page");
        }
        declareDocument();
        completeStyles();
        dropPictures();
    }

    public static Template plain(Language language) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        parts.put(TYPES, resource("types.xml"));
        parts.put("_rels/.rels", resource("package.rels"));
        parts.put(PROPERTIES, new byte[0]);
        parts.put(RELATIONS, resource("document.rels"));
        parts.put(BODY, resource("document.xml"));
        parts.put("word/settings.xml", resource("settings.xml"));
        String styles = new String(resource("styles.xml"), StandardCharsets.UTF_8);
        parts.put(STYLES, bytes(styles.replace("en-GB", language == Language.UK ? "uk-UA" : "en-GB")));
        return new Template(parts);
    }

    /** Reads a .docx or a .dotx. */
    public static Template read(Path file) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        int left = MOST_BYTES;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = Objects.requireNonNull(entries.nextElement());
                byte[] content = zip.getInputStream(entry).readNBytes(left);
                left -= content.length;
                if (left == 0) {
                    throw new IOException("Too large");
                }
                if (!entry.isDirectory()) {
                    parts.put(entry.getName(), content);
                }
            }
        }
        return new Template(parts);
    }

    private Element take(String part) throws IOException {
        return Xml.read(Objects.requireNonNullElse(parts.remove(part), new byte[0]));
    }

    private int twips(String child, String attribute) throws IOException {
        try {
            return (int) Double.parseDouble(Xml.value(section, child, attribute));
        } catch (NumberFormatException e) {
            throw new IOException(e);
        }
    }

    private void declareDocument() throws IOException {
        Xml.children(types, "Override").stream()
                .filter(type -> type.getAttribute("PartName").equals("/" + BODY)
                        && type.getAttribute("ContentType").startsWith(WORD_TYPE))
                .findFirst()
                .orElseThrow(() -> new IOException("No document, or one with macros"))
                .setAttribute("ContentType", WORD_TYPE + "document.main+xml");
        if (Xml.children(types, "Default").stream()
                .noneMatch(type -> type.getAttribute("Extension").equalsIgnoreCase("png"))) {
            Xml.append(types, "Default", "Extension", "png", "ContentType", "image/png");
        }
    }

    private void completeStyles() throws IOException {
        Xml.children(styles, "style")
                .forEach(style -> styleIds.put(nameOf(style), style.getAttributeNS(Xml.WORD, "styleId")));
        for (Element style : Xml.children(Xml.read(resource("styles.xml")), "style")) {
            if (!styleIds.containsKey(nameOf(style))) {
                // Each of ours that is based on another is based on Normal.
                Xml.children(style, "basedOn").forEach(base -> base.setAttributeNS(Xml.WORD, "w:val", style("Normal")));
                styleIds.put(nameOf(style), style.getAttributeNS(Xml.WORD, "styleId"));
                styles.appendChild(styles.getOwnerDocument().importNode(style, true));
            }
        }
    }

    /** The pictures of its body may be another project's, and must not travel on unseen. */
    private void dropPictures() {
        for (Element relation : Xml.children(relations, "Relationship")) {
            if (relation.getAttribute("Type").endsWith("/image")) {
                relations.removeChild(relation);
                String target = relation.getAttribute("Target").replaceFirst("^/word/", "");
                if (parts.entrySet().stream()
                        .noneMatch(part -> part.getKey().endsWith(".rels")
                                && new String(part.getValue(), StandardCharsets.UTF_8).contains(target))) {
                    parts.remove("word/" + target);
                    Xml.children(types, "Override").stream()
                            .filter(type -> type.getAttribute("PartName").equals("/word/" + target))
                            .forEach(types::removeChild);
                }
            }
        }
    }

    /** Puts a text into the content controls of headers and footers that have this tag. */
    void fill(String tag, String text) throws IOException {
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
            if (part.getKey().matches("word/(header|footer)\\w*\\.xml")) {
                Element root = Xml.read(part.getValue());
                for (Element control : Xml.descendants(root, "sdt")) {
                    if (Xml.children(control, "sdtPr").stream()
                            .anyMatch(own -> Xml.value(own, "tag", "val").equals(tag))) {
                        List<Element> texts = Xml.descendants(control, "t");
                        texts.forEach(each -> each.setTextContent(each == texts.get(0) ? Markup.printable(text) : ""));
                        part.setValue(bytes(Xml.HEAD + Xml.text(root)));
                    }
                }
            }
        }
    }

    private static String nameOf(Element style) {
        return Xml.value(style, "name", "val").toLowerCase(Locale.ROOT);
    }

    /** The id of the style with this name, escaped. */
    String style(String name) {
        return Markup.escaped(Objects.requireNonNull(styleIds.get(name.toLowerCase(Locale.ROOT)), name));
    }

    /** The width between the margins. */
    int width() {
        return width;
    }

    /** Gives the page a {@code header} or a {@code footer}, unless it has one. */
    void offer(String kind, String paragraph) {
        if (Xml.children(section, kind + "Reference").stream()
                .noneMatch(own -> own.getAttributeNS(Xml.WORD, "type").equals("default"))) {
            String root = kind.equals("header") ? "w:hdr" : "w:ftr";
            String part = unused(kind, ".xml");
            Element reference = section.getOwnerDocument().createElementNS(Xml.WORD, "w:" + kind + "Reference");
            reference.setAttributeNS(Xml.WORD, "w:type", "default");
            reference.setAttributeNS(
                    Xml.RELATIONS,
                    "r:id",
                    add(
                            kind,
                            part,
                            bytes(Xml.HEAD + "<" + root + " xmlns:w=\"" + Xml.WORD + "\">" + paragraph + "</" + root
                                    + ">")));
            section.insertBefore(reference, section.getFirstChild());
            Xml.append(types, "Override", "PartName", "/word/" + part, "ContentType", WORD_TYPE + kind + "+xml");
        }
    }

    /** Gives the id by which the body refers to it. */
    String addPicture(byte[] png) {
        return add("image", unused("media/figure", ".png"), png);
    }

    /** An earlier report may be the template, and have parts of our names. */
    private String unused(String stem, String ending) {
        int number = parts.size();
        while (parts.containsKey("word/" + stem + number + ending)) {
            number++;
        }
        return stem + number + ending;
    }

    private String add(String kind, String part, byte[] content) {
        String id = "rigel" + part.replaceAll("\\W", "");
        parts.put("word/" + part, content);
        Xml.append(relations, "Relationship", "Id", id, "Type", Xml.RELATIONS + "/" + kind, "Target", part);
        return id;
    }

    /** The page, as the last child of the body. */
    String section() throws IOException {
        return Xml.text(section);
    }

    /** Every part but the body, by name. */
    Map<String, byte[]> parts(String title) throws IOException {
        parts.put(TYPES, bytes(Xml.HEAD + Xml.text(types)));
        parts.put(RELATIONS, bytes(Xml.HEAD + Xml.text(relations)));
        parts.put(STYLES, bytes(Xml.HEAD + Xml.text(styles)));
        parts.replace(
                PROPERTIES,
                bytes(Xml.HEAD + "<cp:coreProperties xmlns:cp=\"" + Xml.SCHEMAS
                        + "package/2006/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>"
                        + Markup.escaped(title) + "</dc:title></cp:coreProperties>"));
        return parts;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}

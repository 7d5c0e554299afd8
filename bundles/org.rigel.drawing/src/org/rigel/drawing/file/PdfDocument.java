package org.rigel.drawing.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.rigel.drawing.Box;

/** A PDF in the making, with embedded fonts, links and bookmarks. Lengths are mm. The same calls give the same bytes. */
public final class PdfDocument implements Closeable {
    static final float POINTS_PER_MM = 72 / 25.4f;

    private static final int QUICK_COMPRESSION = 3;

    private final PDDocument document = new PDDocument();
    private final List<PDPage> pages = new ArrayList<>();
    private final PDResources resources = new PDResources();
    private final Map<Typeface, PdfFont> fonts = new EnumMap<>(Typeface.class);
    private final List<PDOutlineNode> openBookmarks = new ArrayList<>();

    /** A height on a page, counted from 0. */
    public record Place(int page, double y) {}

    public PdfDocument(String title) {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Rigel");
        // The file's identifier would otherwise come from the clock.
        document.setDocumentId(0L);
    }

    /** Gives the index of the new page. */
    public int addPage(double width, double height) {
        PDPage page = new PDPage(new PDRectangle(points(width), points(height)));
        page.setResources(resources);
        page.getCOSObject().setItem(COSName.CONTENTS, new COSArray());
        document.addPage(page);
        pages.add(page);
        return pages.size() - 1;
    }

    /** Paints over what the page has already. */
    public PdfCanvas canvas(int page) {
        return new PdfCanvas(this, page);
    }

    void append(int page, byte[] operators) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
        Deflater deflater = new Deflater(QUICK_COMPRESSION);
        try (OutputStream out = new DeflaterOutputStream(stream.createRawOutputStream(), deflater, operators.length)) {
            out.write(operators);
        } finally {
            deflater.end();
        }
        pages.get(page).getCOSObject().getCOSArray(COSName.CONTENTS).add(stream);
    }

    /** Adds a bookmark under the last one of the level before it. The top level is 0. */
    public void bookmark(int level, String title, Place place) {
        if (openBookmarks.isEmpty()) {
            PDDocumentOutline outline = new PDDocumentOutline();
            document.getDocumentCatalog().setDocumentOutline(outline);
            document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
            openBookmarks.add(outline);
        }
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(destination(place));
        openBookmarks.subList(level + 1, openBookmarks.size()).clear();
        openBookmarks.get(level).addLast(item);
        openBookmarks.add(item);
    }

    /** Makes a box of a page lead to a place. */
    public void link(int page, Box box, Place place) throws IOException {
        PDAnnotationLink link = new PDAnnotationLink();
        link.setRectangle(
                new PDRectangle(points(box.left()), points(box.bottom()), points(box.width()), points(box.height())));
        link.setBorder(COSArray.ofCOSIntegers(List.of(0, 0, 0)));
        link.setDestination(destination(place));
        pages.get(page).getAnnotations().add(link);
    }

    private PDPageXYZDestination destination(Place place) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(pages.get(place.page()));
        destination.setTop(Math.round(points(place.y())));
        return destination;
    }

    PdfFont font(Typeface face) throws IOException {
        PdfFont font = fonts.get(face);
        if (font == null) {
            font = new PdfFont(face, document, resources);
            fonts.put(face, font);
        }
        return font;
    }

    public void save(OutputStream out) throws IOException {
        for (PdfFont font : fonts.values()) {
            font.embed();
        }
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private static float points(double length) {
        return (float) length * POINTS_PER_MM;
    }
}

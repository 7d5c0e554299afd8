package org.rigel.exchange.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.eclipse.jdt.annotation.Nullable;

/** Walks one XML file of a workbook, within the limits. A DTD is refused. */
final class XmlPart {
    /** The parser holds a whole text, tag or comment in memory. */
    private static final int LONGEST_TOKEN = 1 << 22;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Is called at the start of each element that it has not itself walked past. */
    interface Visitor {
        void visit(XmlPart part) throws XMLStreamException, UnreadableException;
    }

    private final Meter meter;
    private final XMLStreamReader xml;
    private int depth;

    private XmlPart(Meter meter) throws XMLStreamException {
        this.meter = meter;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        xml = factory.createXMLStreamReader(meter);
    }

    static void walk(Archive archive, String name, Visitor visitor) throws UnreadableException {
        try (Meter meter = new Meter(archive.open(name))) {
            try {
                XmlPart part = new XmlPart(meter);
                while (part.nextWithin(0)) {
                    visitor.visit(part);
                }
            } catch (XMLStreamException | IndexOutOfBoundsException | IllegalArgumentException e) {
                throw meter.sinceToken > LONGEST_TOKEN ? Limit.CELL_LENGTH.exceeded() : UnreadableException.damaged();
            }
        } catch (IOException e) {
            throw UnreadableException.damaged();
        }
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one at this depth; false at the end of that one. */
    boolean nextWithin(int parent) throws XMLStreamException, UnreadableException {
        while (depth >= parent && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int next() throws XMLStreamException, UnreadableException {
        meter.sinceToken = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            Limit.NESTING.check(++depth);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.DTD) {
            throw UnreadableException.of("dtd");
        }
        return event;
    }

    String name() {
        return xml.getLocalName();
    }

    /** In any namespace; empty where there is none. */
    String attribute(String name) {
        for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Reads to the end of this element. */
    String text() throws XMLStreamException, UnreadableException {
        String text = "";
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = text.isEmpty() ? xml.getText() : text + xml.getText();
                Limit.CELL_LENGTH.check(text.length());
            }
        }
        return text;
    }

    /** Joins the runs of a formatted text, without their phonetic readings. */
    String richText() throws XMLStreamException, UnreadableException {
        String text = "";
        for (int own = depth; nextWithin(own); ) {
            if (name().equals("t")) {
                text = text.isEmpty() ? text() : text + text();
                Limit.CELL_LENGTH.check(text.length());
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return unescaped(text);
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))))
                : text;
    }

    private static final class Meter extends FilterInputStream {
        private int sinceToken;

        Meter(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte @Nullable [] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            sinceToken += read;
            if (sinceToken > LONGEST_TOKEN) {
                throw new IOException();
            }
            return read;
        }
    }
}

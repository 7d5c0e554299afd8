package org.rigel.report;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** Reads equations back on one line, with square brackets round each fraction, power, index and root. */
final class Structure {
    private Structure() {}

    static String ofMathMl(String page) throws Exception {
        return of("<p>"
                + page.substring(page.indexOf("<math"), page.lastIndexOf("</p>"))
                        .replace("<wbr>", "") + "</p>");
    }

    static String ofOmml(String body) throws Exception {
        return of(body);
    }

    private static String of(String xml) throws Exception {
        Node root = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)));
        return of(root).replaceAll("[\\s\u00a0\u200b]", "");
    }

    private static String of(Node node) {
        if (node.getNodeType() == Node.TEXT_NODE) {
            return node.getNodeValue();
        }
        List<String> parts = new ArrayList<>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            parts.add(of(child));
        }
        return switch (node.getNodeName()) {
            case "mfrac", "m:f" -> "[" + String.join("/", parts) + "]";
            case "msup", "m:sSup" -> "[" + String.join("^", parts) + "]";
            case "msub", "m:sSub" -> "[" + String.join("_", parts) + "]";
            case "msqrt", "m:rad" -> "√[" + String.join("", parts) + "]";
            case "m:d" -> parts.get(0).charAt(0) + parts.get(1) + parts.get(0).charAt(1);
            case "m:begChr", "m:endChr" -> ((Element) node).getAttribute("m:val");
            default -> String.join("", parts);
        };
    }
}

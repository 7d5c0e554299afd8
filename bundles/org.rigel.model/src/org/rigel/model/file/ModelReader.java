package org.rigel.model.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.rigel.model.Element;
import org.rigel.model.Identified;
import org.rigel.model.Inputs;
import org.rigel.model.Project;
import org.rigel.model.RigelFactory;
import org.rigel.model.RigelPackage;
import org.rigel.model.UnreadCell;
import org.rigel.model.project.Projects;

/** Reads what {@link ModelWriter} writes. It follows no DTD, entity or link, and drops no input. */
final class ModelReader {
    private static final int DEEPEST = 100;

    private final String source;
    private final Function<String, Optional<EClass>> types;
    private final Map<String, EObject> byId = new HashMap<>();
    private final List<Link> links = new ArrayList<>();

    private record Link(EObject owner, EReference reference, String id, int line) {}

    ModelReader(String source, Function<String, Optional<EClass>> types) {
        this.source = source;
        this.types = types;
    }

    Project read(byte[] content) throws ModelFileException {
        Reader text = decoded(content);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        Project project = RigelFactory.eINSTANCE.createProject();
        try {
            read(factory.createXMLStreamReader(text), project);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw new ModelFileException(
                    line, "broken", String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        for (Link link : links) {
            resolve(link);
        }
        return project;
    }

    /** The text is never whole in memory. It starts at the first letter that is no mark or space. */
    private static Reader decoded(byte[] content) throws ModelFileException {
        boolean wide = content.length > 1 && (content[0] & 0xFE) == 0xFE && (content[1] & 0xFE) == 0xFE;
        Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(bytes, scratch.clear(), true);
        } while (result.isOverflow());
        if (result.isError()) {
            long breaks = IntStream.range(0, bytes.position())
                    .filter(i -> content[i] == '\n')
                    .count();
            throw new ModelFileException((int) breaks + 1, "encoding");
        }
        PushbackReader text = new PushbackReader(new InputStreamReader(new ByteArrayInputStream(content), charset));
        try {
            for (int letter = text.read(); letter >= 0; letter = text.read()) {
                if (letter != '\uFEFF' && !Character.isWhitespace(letter)) {
                    text.unread(letter);
                    return text;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new ModelFileException(1, "empty");
    }

    private void read(XMLStreamReader xml, Project project) throws XMLStreamException, ModelFileException {
        Deque<EObject> open = new ArrayDeque<>();
        while (xml.hasNext()) {
            int event = xml.next();
            int line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw new ModelFileException(line, "dtd");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (open.size() > DEEPEST) {
                    throw new ModelFileException(line, "deep", DEEPEST);
                }
                EObject object = open.isEmpty() ? root(xml, project, line) : child(xml, open.getFirst(), line);
                readValues(xml, object, line);
                open.push(object);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.CHARACTERS && !xml.getText().isBlank()) {
                throw new ModelFileException(
                        line,
                        "stray-text",
                        xml.getText().strip().lines().findFirst().orElse(""));
            }
        }
    }

    private static Project root(XMLStreamReader xml, Project project, int line) throws ModelFileException {
        String format = xml.getAttributeValue(null, "format");
        if (!xml.getLocalName().equals(ModelFile.ROOT) || format == null || !format.matches("[1-9]\\d{0,5}")) {
            throw new ModelFileException(line, "no-model", xml.getLocalName());
        }
        if (Integer.parseInt(format) > ModelFile.FORMAT) {
            throw new ModelFileException(line, "newer", format, ModelFile.FORMAT);
        }
        return project;
    }

    @SuppressWarnings("unchecked")
    private EObject child(XMLStreamReader xml, EObject parent, int line) throws ModelFileException {
        EObject child = create(xml, parent);
        for (EReference holder : parent.eClass().getEAllContainments()) {
            if (child != null && holder.getEReferenceType().isInstance(child)) {
                if (holder.isMany()) {
                    ((InternalEList<EObject>) parent.eGet(holder)).addUnique(child);
                } else if (parent.eIsSet(holder)) {
                    break;
                } else {
                    parent.eSet(holder, child);
                }
                return child;
            }
        }
        throw new ModelFileException(line, "unknown-tag", xml.getLocalName());
    }

    private @Nullable EObject create(XMLStreamReader xml, EObject parent) {
        String tag = xml.getLocalName();
        if (tag.equals(ModelFile.CASE)) {
            return parent instanceof Element element ? Projects.newCase(element) : null;
        }
        if (tag.equals(ModelFile.UNREAD)) {
            return RigelFactory.eINSTANCE.createUnreadCell();
        }
        if (tag.equals(ModelFile.ELEMENT)) {
            String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "type"), "");
            return EcoreUtil.create(types.apply(type).orElse(RigelPackage.Literals.FOREIGN_ELEMENT));
        }
        for (EClassifier classifier : RigelPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type
                    && !type.isAbstract()
                    && Projects.wordFor(type).equals(tag)) {
                return EcoreUtil.create(type);
            }
        }
        return null;
    }

    private void readValues(XMLStreamReader xml, EObject object, int line) throws ModelFileException {
        if (object instanceof Inputs inputs) {
            inputs.setSource(source);
            inputs.setLine(line);
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = Objects.requireNonNullElse(xml.getAttributePrefix(i), "");
            String name = (prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(i);
            String text = AttributeText.unescape(xml.getAttributeValue(i));
            boolean known = object instanceof Project && name.equals("format")
                    || object instanceof Element && name.equals("type");
            if (!set(object, name, text, line) && !known) {
                keep(object, name, text, line);
            }
        }
        // Nothing refers to an element, so a copied one only needs a new id when it is saved.
        if (object instanceof Identified part
                && !(part instanceof Element)
                && part.getId() != null
                && byId.put(part.getId(), part) != null) {
            throw new ModelFileException(line, "same-id", part.getId());
        }
    }

    private boolean set(EObject object, String name, String text, int line) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        if (feature instanceof EReference reference && !reference.isContainment()) {
            return links.add(new Link(object, reference, text, line));
        }
        Object value = feature instanceof EAttribute attribute && !attribute.isTransient()
                ? AttributeText.parse(attribute, text)
                : null;
        if (value != null) {
            object.eSet(feature, value);
        }
        return value != null;
    }

    private void resolve(Link link) throws ModelFileException {
        EObject target = byId.get(link.id());
        if (link.reference().getEReferenceType().isInstance(target)) {
            link.owner().eSet(link.reference(), target);
        } else {
            keep(link.owner(), link.reference().getName(), link.id(), link.line());
        }
    }

    private static void keep(EObject object, String name, String text, int line) throws ModelFileException {
        if (!(object instanceof Inputs inputs)) {
            throw new ModelFileException(line, "unknown-attribute", name, text);
        }
        UnreadCell cell = RigelFactory.eINSTANCE.createUnreadCell();
        cell.setColumn(name);
        cell.setText(text);
        cell.setInline(true);
        inputs.getUnread().add(cell);
    }
}

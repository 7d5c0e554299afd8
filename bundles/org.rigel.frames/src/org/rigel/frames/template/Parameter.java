package org.rigel.frames.template;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rigel.calc.text.Language;
import org.rigel.calc.text.Messages;
import org.rigel.calc.text.Text;
import org.rigel.engine.column.CellException;
import org.rigel.engine.column.Column;
import org.rigel.engine.column.Columns;

/** One question of a template. Its column reads and tests what is typed, as in any form. */
public final class Parameter {
    static final Messages MESSAGES = Messages.beside(Parameter.class);

    private static final EPackage OWNER = EcoreFactory.eINSTANCE.createEPackage();

    private final Column column;
    private final Map<String, Text> options;

    private Parameter(
            String id, EDataType type, boolean many, Map<String, String> declared, Map<String, Text> options) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(id);
        attribute.setEType(type);
        attribute.setUpperBound(many ? -1 : 1);
        attribute.setUnique(false);
        declared.forEach((key, value) -> EcoreUtil.setAnnotation(attribute, "rigel", key, value));
        EClass holder = EcoreFactory.eINSTANCE.createEClass();
        holder.getEStructuralFeatures().add(attribute);
        synchronized (OWNER) {
            OWNER.getEClassifiers().add(holder);
        }
        this.column = Columns.ofPart(holder).get(0);
        this.options = options;
    }

    private static Parameter numeric(String id, EDataType type, boolean many, String unit, String range, String usual) {
        return new Parameter(id, type, many, Map.of("unit", unit, "range", range, "default", usual), Map.of());
    }

    static Parameter number(String id, String unit, String range, String usual) {
        return numeric(id, EcorePackage.Literals.EDOUBLE_OBJECT, false, unit, range, usual);
    }

    static Parameter length(String id, String usual) {
        return number(id, "m", "0.1..200", usual);
    }

    static Parameter lengths(String id, String usual) {
        return numeric(id, EcorePackage.Literals.EDOUBLE_OBJECT, true, "m", "0.1..200", usual);
    }

    static Parameter load(String id, String unit, String usual) {
        return number(id, unit, ">=0", usual);
    }

    static Parameter count(String id, String range, String usual) {
        return numeric(id, EcorePackage.Literals.EINTEGER_OBJECT, false, "", range, usual);
    }

    static Parameter flag(String id, boolean usual) {
        return new Parameter(
                id, EcorePackage.Literals.EBOOLEAN_OBJECT, false, Map.of("default", String.valueOf(usual)), Map.of());
    }

    /** The first of its options is the usual one. */
    static Parameter choice(String id, Map<String, Text> options) {
        return new Parameter(
                id,
                EcorePackage.Literals.ESTRING,
                false,
                Map.of("default", options.keySet().iterator().next()),
                options);
    }

    static Parameter name(String id, String usual) {
        return new Parameter(id, EcorePackage.Literals.ESTRING, false, Map.of("default", usual), Map.of());
    }

    public String id() {
        return column.name();
    }

    public Column column() {
        return column;
    }

    public Text label() {
        return MESSAGES.text("parameter." + id());
    }

    /** The words that it takes, with their meanings; none where it takes any. */
    public Map<String, Text> options() {
        return options;
    }

    /** As it would be typed. */
    public String usual(Language language) {
        return column.format(column.fallback().orElseThrow(), language);
    }

    /** In the base units. */
    Object read(String typed) throws AnswerException {
        if (typed.isBlank()) {
            throw refusal(MESSAGES.text("empty"));
        }
        Object stored;
        try {
            stored = column.parse(typed.strip());
        } catch (CellException e) {
            throw refusal(e);
        }
        Optional<Text> objection = column.objection(stored);
        if (objection.isPresent()) {
            throw refusal(objection.get());
        }
        if (!options.isEmpty() && !options.containsKey(stored)) {
            throw refusal(MESSAGES.text("option", options.keySet()));
        }
        return column.toSheet(stored);
    }

    private AnswerException refusal(Text why) {
        return new AnswerException(MESSAGES.text("refusal", label(), why));
    }
}

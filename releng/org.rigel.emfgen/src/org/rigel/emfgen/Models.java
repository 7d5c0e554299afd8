package org.rigel.emfgen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.util.CodeGenUtil;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * The Ecore files of a checkout, with generator settings that follow from convention: the Java package is the bundle's
 * name plus ".model", and class names start with the capitalised nsPrefix.
 */
final class Models {
    private final ResourceSet resources = new ResourceSetImpl();
    private final Map<Path, GenPackage> genPackages = new HashMap<>();
    private final Map<Path, String> names = new HashMap<>();

    Models() {
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
    }

    /** Lets a model refer to {@code platform:/plugin/BUNDLE/...}, which lies in this folder. */
    void seekPluginsIn(Path folder) {
        resources
                .getURIConverter()
                .getURIMap()
                .put(URI.createURI("platform:/plugin/"), URI.createFileURI(folder + "/"));
    }

    /** For a bundle whose folder has another name. */
    void name(Path folder, String bundle) {
        names.put(folder, bundle);
    }

    /** This Ecore file, then all that it refers to, directly or not. */
    Set<Path> withThoseUsed(Path ecore) {
        var found = new LinkedHashSet<Path>();
        collect(ecore, found);
        return found;
    }

    private void collect(Path ecore, Set<Path> found) {
        if (!found.add(ecore)) {
            return;
        }
        load(ecore).eAllContents().forEachRemaining(object -> {
            for (EObject target : object.eCrossReferences()) {
                Resource home = target.eResource();
                URI place = home == null ? null : resources.getURIConverter().normalize(home.getURI());
                if (place != null && place.isFile()) {
                    collect(Path.of(place.toFileString()), found);
                }
            }
        });
    }

    void generate(Path ecore) throws IOException {
        check(ecore, Diagnostician.INSTANCE.validate(load(ecore)));
        GenPackage genPackage = genPackage(ecore);
        GenModel genModel = genPackage.getGenModel();
        genModel.setCanGenerate(true);
        var generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(genModel);
        check(ecore, generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));

        Path packageClass = bundleOf(ecore)
                .resolve("src-gen/" + genPackage.getQualifiedPackageClassName().replace('.', '/') + ".java");
        Files.writeString(packageClass, AnnotationMethods.split(Files.readString(packageClass)));
    }

    private GenPackage genPackage(Path ecore) {
        GenPackage known = genPackages.get(ecore);
        if (known != null) {
            return known;
        }
        Path folder = bundleOf(ecore);
        String bundle = names.getOrDefault(folder, folder.getFileName().toString());
        EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(folder + "/"));

        GenModel genModel = GenModelFactory.eINSTANCE.createGenModel();
        resources
                .createResource(URI.createFileURI(ecore + ".genmodel"))
                .getContents()
                .add(genModel);
        genModel.setModelName(bundle);
        genModel.setModelDirectory("/" + bundle + "/src-gen");
        genModel.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
        genModel.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        genModel.setUpdateClasspath(false);
        genModel.setImportOrganizing(true);
        EPackage ePackage = load(ecore);
        genModel.initialize(List.of(ePackage));

        GenPackage genPackage = genModel.getGenPackages().get(0);
        genPackage.setPrefix(CodeGenUtil.capName(ePackage.getNsPrefix()));
        genPackage.setBasePackage(bundle.replaceFirst("\\.model$", ""));
        genPackage.setAdapterFactory(false);
        // For a big package EMF would rather parse XML at every start, and leave out the Literals.
        genPackage.setLoadInitialization(false);
        genPackage.setLiteralsInterface(true);
        genPackages.put(ecore, genPackage);
        withThoseUsed(ecore).stream()
                .skip(1)
                .forEach(used -> genModel.getUsedGenPackages().add(genPackage(used)));
        return genPackage;
    }

    private EPackage load(Path ecore) {
        Resource resource = resources.getResource(URI.createFileURI(ecore.toString()), true);
        return (EPackage) resource.getContents().get(0);
    }

    private static Path bundleOf(Path ecore) {
        return ecore.getParent().getParent();
    }

    private static void check(Path ecore, Diagnostic result) {
        if (result.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(ecore + ":" + errors(result));
        }
    }

    private static String errors(Diagnostic diagnostic) {
        var text = new StringBuilder();
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            text.append("\n  ").append(diagnostic.getMessage());
            diagnostic.getChildren().forEach(child -> text.append(errors(child)));
        }
        return text.toString();
    }
}

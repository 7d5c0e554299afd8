package org.rigel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.rigel.workspace.Models;

/** A project as a release with format 1 leaves it in the workspace. Its texts are never edited. */
class ReleasedWorkspaceTest extends WorkbenchCase {
    private static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <projectDescription>
              <name>Released</name>
              <buildSpec><buildCommand><name>org.rigel.workspace.builder</name></buildCommand></buildSpec>
              <natures><nature>org.rigel.workspace.nature</nature></natures>
            </projectDescription>
            """;
    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <rigel format="1">
              <material id="m1" kind="steel" grade="S235"/>
              <section id="s1" designation="IPE200"/>
              <element type="steel-member" id="e1" name="B1" section="s1" grade="m1" L="6" My="500"/>
            </rigel>
            """;

    @Test
    void itsModelsAreCheckedAndLeftAsTheyAre() throws CoreException, IOException {
        Path copied = Files.createDirectory(Models.folder().resolve("Released"));
        Files.writeString(copied.resolve(".project"), PROJECT);
        Path model = Files.writeString(copied.resolve("beams.rigel"), MODEL);
        Models.checkAll(new NullProgressMonitor());

        IProject project = Models.root().getProject("Released");
        awaitMarkers(Models.file(project, "beams"), "B1: fail");
        assertEquals(MODEL, Files.readString(model));
        project.delete(true, null);
    }
}

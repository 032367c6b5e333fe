package org.tessera.ui.internal.workbench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.osgi.framework.FrameworkUtil;
import org.tessera.experiment.internal.edit.Draft;

/**
 * An experiment that ships with Tessera, or a data file or script that such an experiment needs.
 *
 * @param fileName its path among the examples
 */
public record Example(String fileName, String title, String text) {
    /** The smallest experiment that runs. */
    static final Example BLANK = new Example("experiment.tessera", "A blank start", """
            name = "My experiment"

            [inputs]
            x = "normal(mean=100, sd=15)"

            [outputs]
            y = "2 * x"
            """);

    /** Returns the examples, by file name. */
    public static List<Example> all() {
        var examples = new ArrayList<Example>();
        for (URL entry :
                Collections.list(FrameworkUtil.getBundle(Example.class).findEntries("examples", "*.*", true))) {
            try (InputStream in = entry.openStream()) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                String name = entry.getPath().replaceFirst(".*?examples/", "");
                examples.add(new Example(
                        name,
                        name.endsWith(".tessera")
                                ? new Draft(text).get(List.of("name")).orElse(name)
                                : name,
                        text));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        examples.sort(Comparator.comparing(Example::fileName));
        return examples;
    }

    /** Opens a project, and creates it if need be. */
    public static IProject openProject(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    /** Writes this example as a new file. */
    public IFile create(String project, String name) throws CoreException {
        IFile file = openProject(project).getFile(name);
        if (file.getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(true, true, null);
        }
        file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
        return file;
    }
}

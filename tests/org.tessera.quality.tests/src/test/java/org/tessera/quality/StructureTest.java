package org.tessera.quality;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructureTest {
    @Test
    void noPackagesDependOnEachOther() throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of(System.getProperty("tessera.root"), "bundles"))) {
            JavaClasses classes = new ClassFileImporter()
                    .importPaths(bundles.map(bundle -> bundle.resolve("target/classes"))
                            .filter(Files::isDirectory)
                            .toList());
            assertTrue(classes.contain("org.tessera.editor.internal.ExperimentEditor"), "the last bundle is built");
            slices().matching("org.tessera.(**)").should().beFreeOfCycles().check(classes);
        }
    }
}

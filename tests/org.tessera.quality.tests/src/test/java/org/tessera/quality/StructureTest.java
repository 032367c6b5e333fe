package org.tessera.quality;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Precision;
import org.tessera.core.run.RunException;

class StructureTest {
    @Test
    void noPackagesDependOnEachOther() throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of(System.getProperty("tessera.root"), "bundles"))) {
            JavaClasses classes = new ClassFileImporter()
                    .importPaths(bundles.map(bundle -> bundle.resolve("target/classes"))
                            .filter(Files::isDirectory)
                            .toList());
            assertTrue(classes.contain("org.tessera.editor.internal.ExperimentEditor"), "the last bundle is built");
            // The engine behind core.run takes and throws these values, which the API fixes in that same package.
            slices().matching("org.tessera.(**)")
                    .should()
                    .beFreeOfCycles()
                    .ignoreDependency(
                            resideInAPackage("org.tessera.core.internal.."),
                            belongToAnyOf(Plan.class, Precision.class, Monitor.class, RunException.class))
                    .check(classes);
        }
    }
}

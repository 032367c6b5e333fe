package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Signature;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.core.distribution.Distributions;
import org.tessera.editor.internal.ExperimentEditor;

/** The editor knows a name that another bundle contributes: this one, in its plugin.xml. */
public class ExtensionTest extends WorkbenchFixture {
    /** Public, so that Equinox can make one. */
    public static final class Wobble implements DistributionFamily {
        @Override
        public Signature signature() {
            return Signature.of("wobble", "Uniform from 0", Parameter.numbers("reach=1"));
        }

        @Override
        public Distribution create(Arguments arguments) {
            return Distributions.of("uniform", Arguments.NONE.with("min", 0).with("max", arguments.positive("reach")));
        }
    }

    @Test
    void theFormOffersItWithItsParameters() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        Driver.choose("wobble(reach)");
        Driver.type("reach", "20");
        assertEquals(MODEL.replace("normal(10, 2)", "wobble(reach=20)"), editor.text());
        Driver.awaitLabel("95%: 19");
    }

    @Test
    void completionOffersIt() throws CoreException {
        String text = MODEL.replace("normal(10, 2)", "w");
        ExperimentEditor editor = Driver.open(text);
        editor.show(ExperimentEditor.SOURCE);
        var viewer = (SourceViewer) editor.source().viewer();
        viewer.setSelectedRange(text.indexOf("\"w\"") + 2, 0);
        viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        Driver.await(
                "the proposal",
                () -> Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.getParent() != null)
                        .flatMap(shell -> Driver.all(shell, Table.class).stream())
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .anyMatch(item -> item.getText().startsWith("wobble")));
    }
}

package org.tessera.editor.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tessera.experiment.internal.text.TextFiles;

/** Tells the editor a file's encoding by the command line's rules, so that both read the same text. */
@NonNullByDefault({})
public final class EncodingDescriber implements IContentDescriber {
    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(8 << 20);
            description.setProperty(
                    IContentDescription.CHARSET, TextFiles.charset(bytes).name());
            for (byte[] mark : List.of(
                    IContentDescription.BOM_UTF_8,
                    IContentDescription.BOM_UTF_16LE,
                    IContentDescription.BOM_UTF_16BE)) {
                if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
                }
            }
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}

package org.tessera.editor.internal.source;

import java.util.ArrayList;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.experiment.problem.Problem;

/** Offers to correct the misspelt names on the caret's line. */
@NonNullByDefault({})
record QuickFixes(Supplier<LiveDocument> live) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        LiveDocument document = live.get();
        String text = document.document().get();
        if (!document.validation().draft().text().equals(text)) {
            return new ICompletionProposal[0];
        }
        int line = document.document().computeNumberOfLines(text.substring(0, context.getOffset())) + 1;
        var fixes = new ArrayList<ICompletionProposal>();
        for (Problem problem : document.validation().reading().problems()) {
            Position at = document.locate(problem);
            problem.correction()
                    .filter(word -> problem.line() == line)
                    .ifPresent(word -> fixes.add(new CompletionProposal(
                            word, at.offset, at.length, word.length(), null, "Change to '" + word + "'", null, null)));
        }
        return fixes.toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return live.get().validation().reading().problems().stream()
                .anyMatch(problem -> problem.message().equals(annotation.getText())
                        && problem.correction().isPresent());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}

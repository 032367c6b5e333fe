package org.tessera.core.internal.warning;

import java.util.List;
import org.tessera.core.call.Numerals;
import org.tessera.core.result.Warning;

/** The warnings about a run as a whole. Their codes are published in docs/intervals.md. */
public final class RunWarnings {
    private static final int MOST_NAMED = 5;

    /** Why a run ended short of its precision. */
    public enum Shortfall {
        OUT_OF_TIME,
        MOST_REPLICATES,
        NO_INTERVAL
    }

    private RunWarnings() {}

    /** Passes on a design's advice about its size or options. */
    public static Warning ofMethod(String text) {
        return new Warning("method", "", text);
    }

    /** Passes on what a model says of how it was made. */
    public static Warning ofModel(String text) {
        return new Warning("model", "", text);
    }

    /** Passes on what was noticed in the rows that came back from a simulator. */
    public static Warning ofData(String text) {
        return new Warning("data", "", text);
    }

    public static Warning biased(String why) {
        return new Warning("biased-method", "", "This method is biased, so it gives no interval. " + why);
    }

    public static Warning oneReplicate() {
        return new Warning(
                "one-replicate", "", "One replicate gives no interval. Use 2 at least; 32 is a good number.");
    }

    public static Warning controlsWithProposals() {
        return new Warning("controls-unused", "", "Controls are not used together with proposals.");
    }

    public static Warning noProposal() {
        return new Warning(
                "no-proposal",
                "",
                "No input has a proposal, so this is just the base method. Add one, "
                        + "as in x = { dist = \"normal(0, 1)\", proposal = \"normal(5, 1)\" }.");
    }

    public static Warning precisionNotReached(double share, double seconds, List<String> outputs, Shortfall why) {
        return new Warning(
                "precision-not-reached",
                outputs.getFirst(),
                "The precision of " + Numerals.plain(share) + " was not reached for "
                        + String.join(", ", outputs.subList(0, Math.min(MOST_NAMED, outputs.size())))
                        + (outputs.size() > MOST_NAMED ? " and others" : "")
                        + switch (why) {
                            case OUT_OF_TIME ->
                                " in " + Numerals.plain(seconds) + " s. Raise max_seconds or the size, "
                                        + "or ask for less; a mean near 0 can never reach it.";
                            case MOST_REPLICATES -> " in the most replicates that a run may have.";
                            case NO_INTERVAL -> ", for want of an interval to judge it by.";
                        });
    }
}

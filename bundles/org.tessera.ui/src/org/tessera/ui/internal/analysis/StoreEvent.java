package org.tessera.ui.internal.analysis;

/** A change in the {@link ResultStore}. */
public sealed interface StoreEvent {
    /** Returns the analysis that it concerns, as it is after the change. */
    Analysis<?> analysis();

    /** An analysis has been added, and is now the selected one of its kind. */
    record Started(Analysis<?> analysis) implements StoreEvent {}

    /** A running analysis has come further, and may have a new partial result. */
    record Progressed(Analysis<?> analysis) implements StoreEvent {}

    /** An analysis has left the state of running. This happens exactly once to each. */
    record Finished(Analysis<?> analysis) implements StoreEvent {}

    /** The user has chosen this analysis, or another of its outputs. */
    record Selected(Analysis<?> analysis) implements StoreEvent {}

    /** Its experiment or a file that it read has changed, or has changed back. */
    record StalenessChanged(Analysis<?> analysis) implements StoreEvent {}

    /** Its experiment's file has been renamed or moved. */
    record Moved(Analysis<?> analysis) implements StoreEvent {}
}

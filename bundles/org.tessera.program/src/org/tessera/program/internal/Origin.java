package org.tessera.program.internal;

/** Where a step came from, such as a part of a formula. Each front end has its own kind. */
public interface Origin {
    /** Returns the place as its user would name it. */
    String describe();
}

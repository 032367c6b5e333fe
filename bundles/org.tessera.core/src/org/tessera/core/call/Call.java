package org.tessera.core.call;

/** A call that is an argument of another, as lhs is in {@code importance(base=lhs)}. */
public record Call(Described callee, Arguments arguments) {}

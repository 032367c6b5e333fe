package org.tessera.core.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made on first use. Thread-safe. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> factory;
    private Optional<T> value = Optional.empty();

    public Lazy(Supplier<T> factory) {
        this.factory = factory;
    }

    @Override
    public synchronized T get() {
        if (value.isEmpty()) {
            value = Optional.of(factory.get());
        }
        return value.get();
    }
}

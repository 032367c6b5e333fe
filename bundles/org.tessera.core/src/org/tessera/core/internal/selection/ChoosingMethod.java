package org.tessera.core.internal.selection;

import java.util.List;
import org.tessera.core.sampling.SamplingMethod;

/** A method that runs one of the others, and so must be told which there are. */
public interface ChoosingMethod extends SamplingMethod {
    /** Returns this method with these to choose from. Its designs are {@link ChoosingDesign}s. */
    SamplingMethod among(List<SamplingMethod> candidates);
}

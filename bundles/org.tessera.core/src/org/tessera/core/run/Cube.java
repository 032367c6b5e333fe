package org.tessera.core.run;

import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Supply;

/** Where a model reads the points of the current replicate. */
interface Cube {
    Design design();

    double[] column(int place);

    /** Empty if they are equal. */
    double[] weights();

    default Weights unevenness() {
        return Weights.of(weights(), design().size(), false);
    }

    Supply supply();
}

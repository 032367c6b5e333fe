package org.tessera.core.distribution;

/** Kaplan and Meier's estimate of a sample's cdf. Without censoring it is the empirical cdf. */
final class KaplanMeier {
    /** The 95% point of Kolmogorov's distribution. */
    static final double CRITICAL = 1.36;

    private final Sample sample;

    /** The estimated survival before each exact value, and after the last. */
    private final double[] survival;

    /** The factor by which censoring widens a confidence band there: S (1 + n G), for Greenwood's sum G. */
    private final double[] widening;

    KaplanMeier(Sample sample) {
        this.sample = sample;
        Frequencies exact = sample.exact();
        Frequencies censored = sample.censored();
        survival = new double[exact.size() + 1];
        widening = new double[exact.size() + 1];
        survival[0] = 1;
        widening[0] = 1;
        int n = sample.total();
        double atRisk = n;
        double greenwood = 0;
        for (int i = 0, c = 0; i < exact.size(); i++) {
            // A unit that is censored at exactly this value still counts as at risk.
            for (; c < censored.size() && censored.values()[c] < exact.values()[i]; c++) {
                atRisk -= censored.counts()[c];
            }
            double left = atRisk - exact.counts()[i];
            greenwood += exact.counts()[i] / (atRisk * left);
            survival[i + 1] = survival[i] * (left / atRisk);
            widening[i + 1] = left > 0 ? survival[i + 1] * (1 + n * greenwood) : survival[i] * n / atRisk;
            atRisk = left;
        }
    }

    /** Returns the estimated chance of a value beyond all the data. */
    double beyond() {
        return survival[survival.length - 1];
    }

    /** Returns the largest gap from a distribution's cdf, as far as the data reach. */
    double distance(Distribution distribution) {
        return largestGap(distribution, false, 0);
    }

    /**
     * Tells whether a cdf leaves Hall and Wellner's 95% band (1980), which without censoring is Kolmogorov's.
     *
     * @param step to which the distribution's values are rounded before they are compared, or 0
     */
    boolean rejects(Distribution distribution, double step) {
        return largestGap(distribution, true, step) > CRITICAL / Math.sqrt(sample.total());
    }

    /** In a sample of many thousands it looks at every few untied values, which is good to 1e-4. */
    private double largestGap(Distribution distribution, boolean inBands, double step) {
        Frequencies exact = sample.exact();
        int last = exact.size();
        int stride = 1 + last / 20_000;
        double largest =
                Math.abs(1 - distribution.cdf(sample.max() + step / 2) - beyond()) / (inBands ? widening[last] : 1);
        for (int i = 0; i < last; i++) {
            if (i % stride == 0 || survival[i] - survival[i + 1] > 1e-4) {
                double x = exact.values()[i];
                double after = distribution.cdf(x + step / 2);
                double before =
                        distribution.continuous() && step == 0 ? after : distribution.cdf(Math.nextDown(x - step / 2));
                double gap = Math.max(Math.abs(1 - before - survival[i]), Math.abs(1 - after - survival[i + 1]));
                largest = Math.max(largest, gap / (inBands ? widening[i + 1] : 1));
            }
        }
        return largest;
    }
}

#!/usr/bin/env python3
"""Prints src/org/tessera/experiment/reference-quantiles.csv: quantiles by bisection of each cdf in 60-digit mpmath."""
from mpmath import betainc, binomial, exp, factorial, gammainc, log, mp, mpf, ncdf, nstr, sqrt

mp.dps = 60
LEVELS = [1e-15, 3e-7, 1e-4, 0.013, 0.3, 0.52, 0.77, 0.9991, 1 - 2e-6, 1 - 1e-12]


def beta(a, b, low=0, high=1):
    return lambda x: betainc(a, b, 0, min(1, max(0, (x - low) / (high - low))), regularized=True)


def pert(low, mode, high):
    share = (mpf(mode) - low) / (mpf(high) - low)
    return beta(1 + 4 * share, 5 - 4 * share, mpf(low), mpf(high))


def triangular(a, c, b):
    return lambda x: 0 if x <= a else 1 if x >= b else (
        (x - a) ** 2 / ((b - a) * (c - a)) if x < c else 1 - (b - x) ** 2 / ((b - a) * (b - c)))


def positive(cdf):
    return lambda x: cdf(x) if x > 0 else 0


S2 = log(1 + (mpf(4.5712) / 30.3031) ** 2)
CONTINUOUS = {
    "uniform(-1, 4)": lambda x: (x + 1) / 5,
    "triangular(2, 4, 6)": triangular(2, 4, 6),
    "triangular(0, 0, 1)": triangular(0, 0, 1),
    "triangular(-5, 0, 0)": triangular(-5, 0, 0),
    "pert(1, 2, 9)": pert(1, 2, 9),
    "pert(-5, -1, 0)": pert(-5, -1, 0),
    "normal(100, 25)": lambda x: ncdf(max(-50, min(50, (x - 100) / 25))),
    "lognormal(mean=30.3031, sd=4.5712)": positive(lambda x: ncdf((log(x / 30.3031) + S2 / 2) / sqrt(S2))),
    "lognormal(mu=0, sigma=3)": positive(lambda x: ncdf(log(x) / 3)),
    "exponential(mean=4)": positive(lambda x: 1 - exp(-x / 4)),
    "exponential(rate=4)": positive(lambda x: 1 - exp(-x * 4)),
    "gamma(shape=0.1, scale=1)": positive(lambda x: gammainc(0.1, 0, x, regularized=True)),
    "gamma(shape=50, rate=2)": positive(lambda x: gammainc(50, 0, 2 * x, regularized=True)),
    "beta(0.5, 0.5)": beta(0.5, 0.5),
    "beta(0.2, 30)": beta(0.2, 30),
    "weibull(0.3, 2)": positive(lambda x: 1 - exp(-(x / 2) ** 0.3)),
    "weibull(5, 100)": positive(lambda x: 1 - exp(-min(1e4, (x / 100) ** 5))),
}
DISCRETE = {
    "binomial(1030, 0.5)": lambda k: binomial(1030, k) / mpf(2) ** 1030,
    "binomial(20, 0.03)": lambda k: binomial(20, k) * mpf(0.03) ** k * (1 - mpf(0.03)) ** (20 - k),
    "poisson(3.5)": lambda k: exp(-3.5) * mpf(3.5) ** k / factorial(k),
    "poisson(60000)": lambda k: exp(-60000) * mpf(60000) ** k / factorial(k),
    "geometric(0.002)": lambda k: mpf(0.002) * (1 - mpf(0.002)) ** k,
}


def invert(cdf, p):
    """Bisects the logarithm of the size, so that tiny quantiles keep their digits."""
    sign = -1 if cdf(mpf(0)) >= p else 1
    low, high = mpf(-600), mpf(40)
    for _ in range(90):
        middle = (low + high) / 2
        low, high = (middle, high) if (cdf(sign * exp(middle)) < p) == (sign > 0) else (low, middle)
    return sign * exp(low)


for call, cdf in CONTINUOUS.items():
    for p in LEVELS:
        print(f"{call};{p!r};{nstr(invert(cdf, mpf(p)), 17)}")
for call, mass in DISCRETE.items():
    k, total = 0, mass(0)
    for p in LEVELS:
        while total < p:
            k += 1
            total += mass(k)
        print(f"{call};{p!r};{k}")

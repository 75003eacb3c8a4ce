"""Prints hard_lattice.csv: closed forms at hard parameters and lags, from mpmath.

Every route here differs from the library's: Fourier integrals along the real axis at as many
digits as their cancellation needs, mpmath's Bessel functions, and the 2F1 form of GENSSAR.
"""

from functools import lru_cache

from mpmath import besseli, cos, exp, hyp2f1, log, mp, mpf, nstr, pi, rf, sqrt
from mpmath.calculus.quadrature import GaussLegendre


@lru_cache(None)
def gauss():
    with mp.workdps(60):
        return GaussLegendre(mp).calc_nodes(4, 200)


def graded_mean(f, frequency, centre):
    """The mean of f over [0, pi], on panels that shrink towards the centre."""
    panels = 4 + int(frequency) // 12
    cuts = {pi * k / panels for k in range(panels)} | {centre, +pi}
    cuts |= {centre + sign * mpf(2) ** -k for k in range(36) for sign in (-1, 1)}
    cuts = sorted(x for x in cuts if 0 <= x <= pi)
    return sum(
        (b - a) / 2 * w * f((a + b) / 2 + (b - a) / 2 * x)
        for a, b in zip(cuts, cuts[1:])
        for x, w in gauss()
    ) / pi


def periodic_mean(f, frequency):
    """The mean of an even periodic f, by trapezoids that double until 22 digits hold."""
    n = 16 + int(frequency)
    total = (f(mpf(0)) + f(+pi)) / 2 + sum(f(pi * k / n) for k in range(1, n))
    while True:
        before = total / n
        total += sum(f(pi * (k + mpf(0.5)) / n) for k in range(n))
        n *= 2
        if abs(total / n - before) <= abs(before) * mpf(10) ** -22:
            return total / n


def mean(f, frequency, gap, centre=0):
    return graded_mean(f, frequency, mpf(centre)) if gap < 1e-3 else periodic_mean(f, frequency)


def square(a, b, s, t, variogram):
    def f(x):
        p = 1 - 2 * a * cos(x)
        root = sqrt(p * p - 4 * b * b)
        term = cos(s * x) * (2 * b / (p + root)) ** t
        return (1 - term if variogram else term) / root

    return mean(f, s + t / 4, 1 - 2 * abs(a) - 2 * abs(b), pi if a < 0 else 0)


@lru_cache(None)
def triangular(r, s, t, variogram):
    if t < 0:
        s, t = -s, -t

    def f(x):
        p, q = 1 - 2 * r * cos(x), 4 * r * cos(x / 2)
        root = sqrt(p * p - q * q)
        term = cos((s + mpf(t) / 2) * x) * (q / (p + root)) ** t
        return (1 - term if variogram else term) / root

    gap, centre = (1 - 6 * r, 0) if r > 0 else (1 + 3 * r, 2 * pi / 3)
    return mean(f, abs(s) + t, gap, centre)


def honeycomb(r, s, t, step):
    c = 1 - 3 * r * r
    lags = [(s, t), (s + step, t), (s, t + step)] if step else [(s, t)]
    return sum(triangular(r * r / c, *lag, False) for lag in lags) * (r if step else 1) / c


def kagome(r, s, t, e, f):
    def ends(k, s, t):
        return [(0, s, t), (1, s - (k == 1), t - (k == 2))]

    rho = r / (1 - r)
    total = sum(
        honeycomb(rho, v[1] - u[1], v[2] - u[2], v[0] - u[0])
        for u in ends(e, 0, 0)
        for v in ends(f, s, t)
    )
    return ((e == f and s == t == 0) + rho * total) / (1 + 2 * r)


def cubic(weights, lag):
    gap = 1 - 2 * sum(map(abs, weights))
    axes = list(zip(weights, lag))

    def f(u):
        z = exp(u)
        value = z * exp(-gap * z)
        for r, t in set(axes):
            value *= (besseli(t, 2 * r * z) * exp(-2 * abs(r) * z)) ** axes.count((r, t))
        return value

    top = log((300 + sum(lag)) / gap) if gap > 1e-60 else 110
    return sum(f(mpf(k) / 24) for k in range(-50 * 24, int(top * 24))).real / 24


def genssar(phi, delta, k):
    return phi**k * rf(delta, k) / rf(1, k) * hyp2f1(delta, k + delta, k + 1, phi * phi)


def row(lattice, model, parameters, lag, value, statistic="covariance", ends=(0, 0)):
    numbers = " ".join(repr(float(p)) for p in parameters)
    cells = " ".join(map(str, lag))
    print(lattice, model, numbers, cells, *ends, statistic, nstr(value, 17), sep=",", flush=True)


def digits(r, steps, gap):
    """Enough digits for the cancellation in a Fourier integral."""
    mp.dps = 60 if gap < 1e-3 else 40 + int(steps * log(1 + sqrt(gap / abs(r)) + gap / abs(r), 10))


print("lattice,model,parameters,lag,from,to,statistic,value")
for a, b, s, t in [
    (0.2, 0.2, 300, 280), (0.2499999999999, 0.25, 1000, 1000), (-0.2499, 0.2499, 601, 400),
    (0.49, 1e-9, 40, 7), (1e-12, 0.3, 20, 150), (0.4999999, 1e-8, 900, 2), (0.24, 0.24, 1000, 3),
    (1e-5, -1e-5, 25, 31), (0.0, 0.499999, 0, 1000), (-0.3, -0.19999999, 77, 131),
]:
    digits(min(abs(a) or 1, abs(b)), min(s + t, 30 if min(a, b) < 1e-8 else 2000), 1 - 2 * abs(a) - 2 * abs(b))
    mp.dps += 300 * (a == 1e-5)
    for statistic in ("covariance", "variogram"):
        value = square(mpf(a), mpf(b), s, t, statistic == "variogram")
        row("square", "car", (a, b), (s, t), value, statistic)
mp.dps = 60
for b, s, t in [(2.0**-30, 1, 0), (2.0**-30, 500, 1), (2.0**-30, 3, 1000), (0.375, 0, 1), (0.125, 999, 1000)]:
    row("square", "intrinsic", (0.5 - b, b), (s, t), square(0.5 - mpf(b), mpf(b), s, t, True), "variogram")
for s, t in [(0, 1000), (-500, 1000), (700, 1), (3, 4)]:
    row("triangular", "intrinsic", [1 / 6], (s, t), triangular(mpf(1) / 6, s, t, True), "variogram")
for r in (1e-6, 0.01, 0.1, 0.16, 0.16666, 0.1666666666666, -1e-6, -0.01, -0.1, -0.16, -0.2, -0.25,
          -0.3, -0.33, -0.33333, -0.3333333333333):
    gap = 1 - 6 * r if r > 0 else 1 + 3 * r
    far = 40 if abs(r) < 1e-3 else 120 if gap > 0.3 else 600
    for s, t in [(0, 0), (0, 3), (-2, 7), (0, far), (-1, far), (-far // 5, far + 1), (-far // 2, far)]:
        digits(r, t, gap)
        row("triangular", "car", [r], (s, t), triangular(mpf(r), s, t, False))
for r, s, t in [(0.33333333, -300, 700), (-0.3333, -41, 90), (0.001, -3, 20), (-0.2, 0, 150)]:
    digits(r * r, t, 1 - 3 * abs(r))
    row("honeycomb", "car", [r], (s, t), honeycomb(mpf(r), s, t, 1), ends=(0, 1))
for r in (0.2, 0.24999999, -0.001, -0.2, -0.44, -0.46, -0.4999, -0.49999999):
    for s, t, e, f in [(0, 0, 1, 1), (1, -1, 2, 1), (2, 0, 0, 2), (-7, -4, 1, 2), (12, -30, 0, 0)]:
        digits(r * r / 4, abs(s) + abs(t) + 2, min(1 - 4 * r, 1 + 2 * r))
        row("kagome", "car", [r], (s, t), kagome(mpf(r), s, t, e, f), ends=(e, f))
for r, s, t, e, f in [(-0.3515, 0, -162, 0, 1), (-0.26, 205, 1, 2, 2)]:
    mp.dps = 300
    row("kagome", "car", [r], (s, t), kagome(mpf(r), s, t, e, f), ends=(e, f))
mp.dps = 25
for weights, lag in [
    ([mpf(1) / 6] * 3, (100, 60, 3)), ([0.16666666666] * 3, (1, 0, 40)), ([-0.1] * 3, (101, 80, 0)),
    ([0.25, 0.125, -0.125], (3, 9, 1)), ([0.49, 0.009, 1e-9], (30, 2, 3)), ([0.3, 0.0, 0.1], (4, 0, 5)),
    ([mpf(1) / 10] * 5, (7, 3, 1, 0, 0)), ([mpf(1) / 24] * 12, (2, 1) + (0,) * 10),
    ([mpf(1) / 200] * 100, (1, 1) + (0,) * 98), ([0.0099] * 50, (1,) * 50),
]:
    exact = [mpf(r) for r in weights]
    with mp.workdps(75):
        if abs(1 - 2 * sum(map(abs, exact))) < 1e-22:
            exact = [r / (2 * sum(map(abs, exact))) for r in exact]
        value = cubic(exact, lag)
    row("cubic", "car", weights if len(set(weights)) > 1 else weights[:1], lag, value)
mp.dps = 50
for x, y, delta, s, t in [
    (0.999999, 0.5, 0.3, 1000, 2), (1 - 1e-12, -0.9, 0.5, 10, 11), (0.9, 0.1, 40.0, 200, 3),
    (0.5, 0.5, 1e-6, 0, 0), (0.5, -0.99, 1e-6, 1, 301), (1e-8, 0.0, 2.0, 30, 0),
    (0.01, 0.02, 3000.0, 20, 100), (0.99, 0.99, 7.5, 1, 0), (0.6, 0.6, 2.0, 1000, 0),
]:
    variance, covariance = (
        genssar(mpf(x), mpf(delta), i) * genssar(mpf(y), mpf(delta), j) for i, j in ((0, 0), (s, t))
    )
    row("square", "genssar", (x, y, delta), (s, t), covariance)
    row("square", "genssar", (x, y, delta), (s, t), variance - covariance, "variogram")

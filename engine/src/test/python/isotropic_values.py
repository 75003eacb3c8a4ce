"""Prints hard_isotropic.csv: correlations, extrapolation and spectra, from mpmath.

The sphere's variance comes from the 1F2, 2F1 and Bessel forms at hundreds of digits; a whole nu,
and equal rates, are moved by 1e-60. Distributions are integrals of the printed densities.
"""

from mpmath import besselk, beta, exp, gamma, hyp0f1, hyp1f2, hyp2f1, mp, mpf, nstr, quad, sin

HALF = mpf(1) / 2


def matern(nu):
    def phi(r):
        return 2 * (r / 2) ** nu * besselk(nu, r) / gamma(nu)

    def variance(n, r):
        v, m = nu + mpf(10) ** -60, mpf(n - 1) / 2
        factor = gamma(-v) * gamma(n - 1) * gamma(m + v) / (gamma(v) * gamma(m) * gamma(n - 1 + v))
        singular = r ** (2 * v) * factor * hyp1f2(m + v, n - 1 + v, 1 + v, r * r)
        return hyp1f2(m, 1 - v, n - 1, r * r) + singular

    def density(n, x):
        return 2 * x ** (n - 1) * (1 + x * x) ** (-n * HALF - nu) / beta(nu, n * HALF)

    return phi, variance, density


def gaussian():
    return (
        lambda r: exp(-r * r),
        lambda n, r: exp(-2 * r * r) * hyp0f1(n * HALF, r**4),
        lambda n, x: (x / 2) ** (n - 1) * exp(-x * x / 4) / gamma(n * HALF),
    )


def cauchy(nu):
    def density(n, x):
        h = n * HALF
        return 2 * (x / 2) ** (h + nu - 1) * besselk(h - nu, x) / (gamma(h) * gamma(nu))

    def variance(n, r):
        return hyp2f1((n - 1) * HALF, nu, n - 1, -4 * r * r)

    return lambda r: (1 + r * r) ** -nu, variance, density


def buell3(kappa):
    def mix(f, g):
        return lambda *x: (1 - 3 * kappa) * f(*x) + 3 * kappa * g(*x)

    return [mix(f, g) for f, g in zip(matern(3 * HALF), matern(5 * HALF))]


def buell4(a, b):
    phi, variance, density = matern(HALF)
    a += mpf(10) ** -60 * (a == b)
    return (
        lambda r: (a * phi(b * r) - b * phi(a * r)) / (a - b),
        lambda n, r: (a * variance(n, b * r) - b * variance(n, a * r)) / (a - b),
        lambda n, x: (a * density(n, x / b) / b - b * density(n, x / a) / a) / (a - b),
    )


def sinc():
    def variance(n, r):
        return hyp1f2((n - 1) * HALF, n - 1, 3 * HALF, -r * r)

    return lambda r: sin(r) / r, variance, None


def row(model, parameters, quantity, dimension, at, value):
    numbers = " ".join(map(repr, parameters))
    print(model.__name__, numbers, quantity, dimension, at, nstr(value, 17), sep=",", flush=True)


MODELS = [
    (matern, [1e-4]), (matern, [0.3]), (matern, [1.0]), (matern, [2.0]), (matern, [2.000001]),
    (matern, [7.5]), (matern, [59.2]), (matern, [300.25]), (gaussian, []), (cauchy, [1e-6]),
    (cauchy, [1.5]), (cauchy, [80.3]), (buell3, [-0.0078125]), (buell3, [0.33]), (buell3, [-0.5]),
    (buell4, [3.0, 3.0]), (buell4, [0.7, 0.700000000001]), (buell4, [1e-3, 5.0]), (sinc, []),
]
SPHERES = [(2, 1e-9), (3, 1e-4), (128, 0.03), (2, 0.4), (7, 2.5), (2, 25.0), (128, 30.0), (4, 150.0)]

print("model,parameters,quantity,dimension,at,value")
for model, parameters in MODELS:
    mp.dps = 200
    phi, variance, density = model(*map(mpf, parameters))
    planar = model is sinc or parameters == [-0.5]
    for r in (1e-7, 0.3, 2.2, 90.0):
        row(model, parameters, "correlation", 2, r, phi(mpf(r)))
        row(model, parameters, "variogram", 2, r, 1 - phi(mpf(r)))
    extra = [(2, 3.1415926), (2, 3.141592653589793), (2, 3000.0)] if model is sinc else []
    extra += [(2, 1e6), (50, 1e4)] if model is cauchy else []
    for n, r in [s for s in SPHERES if s[0] == 2 or not planar] + extra:
        mp.dps = 200 + int(min(r, 150) * max([1] + parameters * (model is buell4)))
        v, centre = variance(n, mpf(r)), phi(mpf(r))
        row(model, parameters, "weight", n, r, centre / v)
        row(model, parameters, "mse", n, r, 1 - centre**2 / v)
    mp.dps = 100 if model is buell4 else 30
    for n, x in [(1, 0.5), (2, 1e-3), (2, 40.0), (9, 3.0)] if density else []:
        if n <= 2 or not planar:
            row(model, parameters, "density", n, x, density(n, mpf(x)))
            if x < 10 and parameters != [1e-6]:
                top = density(n, mpf(x))
                mass = quad(lambda u: density(n, x * u) / top, [0, 1e-3, 0.03, 0.2, 1])
                row(model, parameters, "distribution", n, x, mass * x * top)

"""The definitions, term by term, and random inputs to try them on."""

import json
from collections import Counter
from fractions import Fraction as F
from math import atan2, ceil, comb, floor
from pathlib import Path

import carlitz as cz

ROOT = Path(__file__).parent.parent
SHARED_FILES = ROOT.parent / "shared" / "files"
PRIME = 2**61 - 1


def vectors(name):
    lines = (ROOT / "tests" / "vectors" / f"{name}.jsonl").read_text("utf-8").splitlines()
    return [json.loads(line) for line in lines]


def saw(x):
    return 0 if x == floor(x) else x - floor(x) - F(1, 2)


def rademacher(a, b, x, y):
    return sum(saw(F(k + y) * a / b + x) * saw(F(k + y) / b) for k in range(b))


def bernoulli(n, x):
    """The periodic Bernoulli polynomial, by its explicit double sum."""
    if n == 1:
        return saw(x)
    return sum(
        F((-1) ** k * comb(m, k), m + 1) * (x % 1 + k) ** n
        for m in range(n + 1)
        for k in range(m + 1)
    )


def bernoulli_sum(m, n, a, b, x, y):
    return sum(bernoulli(m, F(k + y) * a / b + x) * bernoulli(n, F(k + y) / b) for k in range(b))


def staircase(a, b, s, t):
    return [(floor(F(k * a + t) / b), k) for k in range(ceil(s), ceil(s) + b)]


def value(points, x, y, modulus=None):
    """Σ x^i y^j. Raises ZeroDivisionError or ValueError at a pole."""
    if modulus is None:
        return sum(F(x) ** i * F(y) ** j for i, j in points)
    return sum(pow(x, i, modulus) * pow(y, j, modulus) for i, j in points) % modulus


def terms_value(terms, x, y):
    """A short form modulo PRIME, from nothing but its terms."""

    def z(e):
        return pow(x, e[0], PRIME) * pow(y, e[1], PRIME)

    total = 0
    for term in terms:
        part = term.sign * z(term.exponent)
        for n in term.numerator:
            part *= 1 - z(n)
        for d in term.denominator:
            part *= pow(1 - z(d), -1, PRIME)
        total += part
    return total % PRIME


def cross(o, p, q):
    return (p[0] - o[0]) * (q[1] - o[1]) - (p[1] - o[1]) * (q[0] - o[0])


def on_segment(z, p, q):
    return cross(p, q, z) == 0 and min(p, q) <= z <= max(p, q)


def edges(vertices):
    return list(zip(vertices, vertices[1:] + vertices[:1], strict=True))


def enumerate_points(vertices):
    """All lattice points, and those on the edges, by testing each point of the bounding box."""
    xs, ys = zip(*vertices, strict=True)
    sides = edges(list(vertices))
    inside, boundary = [], []
    for x in range(ceil(min(xs)), floor(max(xs)) + 1):
        for y in range(ceil(min(ys)), floor(max(ys)) + 1):
            if any(on_segment((x, y), p, q) for p, q in sides):
                boundary.append((x, y))
                continue
            crossings = sum(
                (p[1] > y) != (q[1] > y) and x < p[0] + F(y - p[1]) * (q[0] - p[0]) / (q[1] - p[1])
                for p, q in sides
            )
            if crossings % 2:
                inside.append((x, y))
    return sorted(inside + boundary), boundary


def is_simple(vertices):
    sides = edges(vertices)
    for i, (p, q) in enumerate(sides):
        for j, (r, s) in enumerate(sides[:i]):
            ends = Counter([p, q, r, s])
            if i - j in (1, len(sides) - 1):
                loose = [z for z in ends if ends[z] == 1]
                if len(loose) < 2 or any(
                    on_segment(z, p, q) and on_segment(z, r, s) for z in loose
                ):
                    return False
            elif any(on_segment(z, p, q) and on_segment(z, r, s) for z in ends) or (
                cross(p, q, r) * cross(p, q, s) < 0 and cross(r, s, p) * cross(r, s, q) < 0
            ):
                return False
    return True


def rational(random, size=5, denominators=(1, 1, 2, 3, 4)):
    d = random.choice(denominators)
    return F(random.randint(-size * d, size * d), d)


def random_polygon(random, denominators=(1, 1, 2, 3, 4)):
    """Convex, non-convex, thin, collinear or degenerate, anywhere around the origin."""
    while True:
        kind = random.choice(["star", "star", "any order", "hull", "thin", "collinear"])
        n = random.randint(1, 9)
        size = random.choice([2, 4])
        points = [
            (rational(random, size, denominators), rational(random, size, denominators))
            for _ in range(n)
        ]
        if kind == "star":
            points.sort(key=lambda p: atan2(p[1] - 0.01, p[0] - 0.02))
        elif kind == "hull":
            points = list(cz.Polygon.hull(points).vertices)
        elif kind == "thin":
            points = [(x, x + y / 6) for x, y in points[:4]]
        elif kind == "collinear":
            (x, y), (p, q) = points[0], (random.randint(-2, 2), random.randint(-2, 2))
            points = [(x + p * k, y + q * k) for k, _ in points[:3]]
        dx, dy = random.randint(-4, 4), random.randint(-4, 4)
        points = [(x + dx, y + dy) for x, y in points]
        if kind == "collinear" or len(points) < 3 or is_simple(points):
            return points


def random_inequalities(random, bounded=False):
    """Text, and a test of membership in its t-th dilate."""
    rows = [
        (random.randint(-3, 3), random.randint(-3, 3), random.randint(-3, 7), relation)
        for relation in random.choices(["<=", "<", "="], [6, 4, 1], k=random.randint(1, 5))
    ]
    if bounded:
        rows += [
            (a, b, 3, random.choice(["<", "<="])) for a, b in [(1, 0), (-1, 0), (0, 2), (0, -1)]
        ]

    def contains(x, y, t=1):
        gaps = [(c * t - a * x - b * y, relation) for a, b, c, relation in rows]
        return all({"<": g > 0, "<=": g >= 0, "=": g == 0}[relation] for g, relation in gaps)

    return ", ".join(f"{a}x + {b}y {relation} {c}" for a, b, c, relation in rows), contains

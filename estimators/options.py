"""What each option means and may be. A method's signature says which it takes."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Option:
    """An option's meaning and, for a number, its range."""

    description: str
    minimum: float | None = None
    maximum: float | None = None


OPTIONS = {
    "confidence": Option("The confidence level, as a fraction: 0.95 for 95%.", 0.5, 0.999999),
    "interval": Option("How the limits are found. The default is the one that holds its coverage."),
    "seed": Option("Seeds any simulation, so that a request always has one reply.", 0, 2**53),
    "replicates": Option("How many draws a simulated interval uses.", 100, 100_000),
    "correction": Option("Whether to apply the small-sample bias correction."),
    "occasions": Option("The number of samples behind capture frequencies.", 2, 10**6),
    "classes": Option("Fit the line to this many classes, from 'caught once' up.", 2, 10**6),
    "order": Option("The jackknife's order. Left out, Burnham and Overton's test chooses.", 1, 5),
}

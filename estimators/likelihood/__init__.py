"""Models fitted by maximum likelihood. A model gives its mathematics; one engine does the rest."""

"""The coverage study: how often each interval holds the truth, in simulated studies."""

"""Measurements of the product: the coverage of its limits, and its speed."""

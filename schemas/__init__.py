"""The wire contract: what requests may hold, and how replies are shaped."""

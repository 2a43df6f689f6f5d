"""Speed and memory, beside whichever R peers are installed."""

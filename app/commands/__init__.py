"""The subcommands of the markrecap command."""

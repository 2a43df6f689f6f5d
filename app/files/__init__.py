"""Reading field files as people save them."""

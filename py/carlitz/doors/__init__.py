"""How the page and Python reach a view. The command's way is ``cli``."""

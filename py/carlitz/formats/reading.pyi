# For type checkers. At run time, carlitz.former does the same.
from carlitz.reading import *  # noqa: F403

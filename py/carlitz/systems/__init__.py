"""Linear inequalities, equations and congruences whose solutions lie in a plane."""

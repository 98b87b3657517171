"""The sums and the polynomials of the paper."""

"""Densities in kg/mm³."""

STEEL_DENSITY = 7.85e-6
ALUMINIUM_DENSITY = 2.7e-6

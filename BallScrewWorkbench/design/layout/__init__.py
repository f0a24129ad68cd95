"""Where a design puts its parts: stations, seats, shaft ends, and what fits."""

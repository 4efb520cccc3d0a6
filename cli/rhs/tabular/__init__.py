"""Tables of results, and the queries that ask for them."""

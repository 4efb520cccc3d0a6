"""Whether a programme pays: cash flows, returns and break-even, told alike for every model.

A model reads its own marts into balances. The sentences, views and sections here know only those.
"""

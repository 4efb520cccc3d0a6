"""The planner: one HTML file in which a plan is worked out from the marts' figures."""

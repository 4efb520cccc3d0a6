version: 2

macros:
  - name: test_has_no_faults
    description: Fails when a table of faults has rows.

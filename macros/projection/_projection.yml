version: 2

macros:
  - name: projection_headlines
    description: The measures that the summaries hold.
  - name: projection_model
    description: What core models need to know of this one. core_model explains the keys.
  - name: projection_bi
    description: This model's rows for the views of the schema bi.

version: 2

macros:
  - name: programmes_model
    description: What the programmes model declares of itself. See core_model.
  - name: catalogue_owners
    description: The programmes, curves and sets of exposure levels that each plan uses, as rows of int_core__input_owners.
  - name: default_threshold
    description: What a QALY is worth where a scenario does not say.
    arguments: [{name: currency, type: string}]
  - name: highest_price
    description: The cost per participant at which a programme is just worth the threshold.
    arguments: [{name: qalys, type: string}, {name: cost_saved, type: string}, {name: settings, type: string}]
  - name: sortable_cost_per_qaly
    description: A cost per QALY that ranks, ranges and percentiles can be taken of.
    arguments: [{name: net_cost, type: string}, {name: qalys, type: string}]
  - name: unless_endless
    description: Such a cost per QALY as a mart holds it.
    arguments: [{name: cost_per_qaly, type: string}]
  - name: assembled_draw
    description: One draw's result, from how far each uncertain value moves it.
    arguments: [{name: stated, type: string}, {name: effect_shift, type: string}, {name: effect_change, type: string},
      {name: risks_shift, type: string}]
  - name: participant_net_cost
    description: The present value of what one participant costs, less what they save.
    arguments: [{name: cost, type: string}, {name: cost_saved, type: string}, {name: settings, type: string}]
  - name: range_columns
    description: The columns that say how sure a programme's or a plan's result is.
  - name: in_language
    description: A text in English, or with the ending _sv in Swedish. The other language serves where it is empty.
    arguments: [{name: text, type: string}, {name: ending, type: string}]
  - name: programmes_bi
    description: This model's rows for the views of the schema bi.

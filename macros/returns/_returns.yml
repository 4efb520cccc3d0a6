version: 2

macros:
  - name: discounted_flows
    description: Yearly rows with the present value of each cost, and of their QALYs, at the scenario's rates.
    arguments: [{name: flows, type: string}, {name: costs, type: list}, {name: has_qalys, type: bool}]
  - name: with_balances
    description: Discounted yearly rows with each party's running balance, and whether it ever spends.
    arguments: [{name: flows, type: string}, {name: party, type: string}, {name: subject, type: list}]
  - name: programme_returns
    description: Each party's present values, return, break-even year, cost per QALY and verdict.
    arguments: [{name: balances, type: string}, {name: keys, type: list}, {name: more_sums, type: list},
      {name: subject, type: list}, {name: has_cost, type: string}]
  - name: break_even
    description: Rows of savings with their budget, the size of change that would repay it, and whether that is
      possible.
    arguments: [{name: savings, type: string}]
  - name: varied_returns
    description: A programme's cost, net present value and return in each draw and one-way case, one row for each.
    arguments: [{name: present_values, type: string}, {name: party, type: string}, {name: keys, type: list}]

macros:
  - name: claim_columns_of
    description: The columns of a claim, for a step that works some of them out anew.
  - name: is_within_a_move
    description: Whether two ex-dates are close enough to be one action whose date was moved.
  - name: listing_columns
    description: The columns in which a file speaks of one contract on one session.
  - name: listing
    description: Those columns, for a source that has only some.
  - name: origin_order
    description: Whose list of a symbol's contracts counts.
  - name: is_conserved
    description: Whether open interest moved overnight by no more than was traded.
  - name: misses
    description: How many options speak against some terms.
  - name: comparison
    description: The sentence that tells how many strikes differ, and shows one.
  - name: with_new_strike
    description: NSE's name for a contract, after its strike has changed.
  - name: contract_key
    description: What tells one contract from all others.
  - name: evidence_is_kept
    description: Whether the gate is open, for a mart that must wait until the evidence is stored.
  - name: each_number
    description: One row for each whole number in a range.
  - name: paise
    description: A price as a whole number of paise.
  - name: from_trillionths
    description: A whole number of millionths of millionths, as a decimal.

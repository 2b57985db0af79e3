models:
  - name: int_action_record
    description: The rows that this build has for the mart corporate_actions, which the audit reads.
  - name: int_position_outcomes
    description: The rows that this build has for the mart position_outcomes, which the audit reads.

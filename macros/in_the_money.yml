macros:
  - name: in_the_money
    description: >-
      An option's intrinsic value for one share: how far the price is above a call's strike, or
      below a put's, and never less than 0.

seeds:
  - name: dividend_likelihoods
    description: >-
      The preview's word for whether the exchange will adjust for a dividend. The measure is the
      dividend's share of the nearest future's price, in percent of the threshold: 3% under a
      threshold of 2% is 150. The start of each range counts, and its end does not. Of 67 real
      dividends, none was adjusted below 90 and all were above 108.
    config:
      column_types:
        likelihood: string
        from_percent_of_threshold: integer
        to_percent_of_threshold: integer

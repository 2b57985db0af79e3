"""Times exdate on a made-up market day, beside plain pandas and Polars scripts."""

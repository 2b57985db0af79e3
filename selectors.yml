# What each command builds. A scheduler runs the same with `dbt build --selector NAME`.
selectors:
  - name: nightly
    description: >-
      `exdate run`: every mart with all that it reads, the reference seeds, and the tests of its
      input and its results. The tests of keys scan all history to guard the models' code, so they are left
      to a plain `dbt build`.
    definition:
      union:
        - +fqn:exdate.marts
        - fqn:exdate.reference
        - exclude: ["test_type:generic", "test_type:unit"]
  - name: nightly_without_reference
    description: "`exdate run` where the warehouse already holds the reference seeds as they are."
    definition:
      union:
        - {method: selector, value: nightly}
        - exclude: ["fqn:exdate.reference"]
  - name: preview
    description: "`exdate preview`: the night's own rules on today's positions. It changes no mart."
    definition:
      union:
        - +tag:preview
        - exclude: ["resource_type:test", "resource_type:unit_test"]
  - name: reconcile
    description: "`exdate reconcile`: compares others' files with the marts as they stand."
    definition:
      union:
        - tag:reconcile
        - exclude: ["resource_type:test", "resource_type:unit_test"]
  - name: history
    description: "`exdate history`: the marts of the market side. It changes no other mart."
    definition:
      union:
        - +tag:history
        - exclude: ["resource_type:test", "resource_type:unit_test"]

{{ config(materialized='ephemeral') }}

{{ exdate.input_table('load_problems') }}

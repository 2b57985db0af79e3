-- Annexure I of the circulars. Each line goes to its trading member and to its clearing member.
-- The audit adds up the same lines before the gate opens, so they stand in macros/annexure.sql.
{{ exdate.annexure_lines(exdate.name_in_view(ref('exdate', 'adjusted_positions'))) }}

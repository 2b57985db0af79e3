{{ exdate.date_spellings({
    'positions': ['position_date', 'expiry_date', 'actual_expiry_date'],
    'unloaded_positions': ['position_date'],
    'unloaded_contracts': ['position_date', 'expiry_date', 'actual_expiry_date'],
    'contracts': ['position_date', 'expiry_date', 'actual_expiry_date'],
    'corporate_actions': ['ex_date', 'last_cum_date', 'announcement_date'],
    'circulars': ['ex_date', 'last_cum_date', 'circular_date'],
    'circular_figures': ['expiry_date'],
    'published_strikes': ['ex_date'],
    'cash_closes': ['trade_date'],
    'symbol_changes': ['change_date'],
    'calendar': ['date']
}) }}

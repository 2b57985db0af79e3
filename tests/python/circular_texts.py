"""Circulars for made-up companies, in the wordings of the exchange and of the clearing house."""


def exchange(particulars, subject="DIVIDEND", symbol="ACME", ex_date="12-March-2025", annexure=""):
    return f"""National Stock Exchange of India Limited
Circular
Department: FUTURES & OPTIONS
Download Ref No: NSE/FAOP/101 Date: March 03, 2025
All Members,
{subject}: Adjustment of Futures and Options contracts in the security {symbol}
In pursuance of SEBI guidelines for adjustments to futures and options contracts, note this:
Particulars Details
Symbol {symbol}
Company name Acme (India) Limited
Face value Rs 10/-
{particulars}
Ex date & effective date {ex_date}
Revised option strike prices* Will be provided one day prior to the ex-date / effective date.
For and on behalf of
National Stock Exchange of India Limited
1800-266-0050 (Option 1)
{annexure}"""


def clearing(cause, body="", symbol="ACME"):
    return f"""**NSE Clearing Limited**
Download Ref No: NCL/CMPT/102
Date : March 04, 2025
All Members,
**Sub: Adjustment of Futures and Options contracts in the security ACME (INDIA) LIMITED ({symbol})**
In pursuance of Byelaws and Circular no. 13/2025 (Download no. 101) dated March 03, 2025 members
are informed of the procedure for adjustment of Futures and Options contracts in the underlying
security ACME (INDIA) LIMITED, on account of {cause}.
The ex-date for the corporate action shall be March 12, 2025. {body}
All open positions in futures contracts with the underlying security as {symbol} existing after
End of day on March 11, 2025 will be adjusted as under:
1.1 Positions before adjustment:
Member\tInstrument\tSecurity Symbol\tExpiry Date\tStrike Price\tLong position\tShort position
A\tOPTSTK\t{symbol}\t27-Mar-2025\t650.00\t1250\t0
"""


def older(year=2015):
    """The exchange's prose, with its table's labels and values extracted a column at a time."""
    return f"""NATIONAL STOCK EXCHANGE OF INDIA LIMITED
Download Ref No : NSE/FAOP/103
Date : March 03, {year}
All Members,
Adjustment of Futures and Options contracts in the security ACME
In pursuance of SEBI guidelines, note that Acme Limited at its meeting on January 21, {year} has
recommended Bonus Shares in the ratio of 1 (one) bonus equity share of Rs. 10/- each fully paid-up
for every 2 (two) existing equity shares of Rs. 10/- each, with Record Date as March 13, {year}.
Symbol
Bonus issue ratio
Ex-Date
: ACME
: 1:2
: March 12, {year}
Adjustment factor:
Adjustment factor for Bonus issue of A: B is defined as (A+B)/B. In the case of ACME, the
adjustment factor is (1+2)/2 = 1.5, since the bonus issue ratio is 1:2.
1. Strike Price: The old strike price is divided by the adjustment factor.
2. Market Lot: The adjusted market lot shall be arrived at by multiplying by the adjustment factor.
Market lot for March {year} and April {year} expiries will have a revised lot of 375
Market lot for May {year} expiry and onwards will have a revised lot of 450
An example of the adjustments described above is given in Annexure 1.
The above changes shall be effective from March 12, {year}.
Annexure 1
Revised market lot 999
Sr. No. Instrument Underlying Expiry Old strike Revised strike
1 OPTSTK ACME 26-MAR-{year} 300.00 200.00
"""


def strike_table(count=3, symbol="ACME"):
    rows = (
        f"{n} OPTSTK {symbol} 27-MAR-2025 {100 + 5 * n}.00 {94 + 5 * n}.00\n"
        for n in range(1, count + 1)
    )
    heading = "Sr. No. Instrument Underlying EXPIRY DATE OLD STRIKE PRICE REVISED STRIKE PRICE"
    return f"Annexure 1\n{heading}\n{''.join(rows)}"


def notice(subject, body):
    """A circular of the exchange's under any subject."""
    return f"""National Stock Exchange of India Limited
Download Ref No: NSE/FAOP/104 Date: March 05, 2025
All Members,
{subject}
{body}
For and on behalf of
National Stock Exchange of India Limited
"""

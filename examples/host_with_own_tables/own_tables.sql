create schema books;

create table books.open_positions (
    POSITION_DATE timestamp, clearing_member text, trading_member integer, client_code text,
    instrument text, symbol text, expiry_date date, strike_price double, option_type text,
    long_quantity bigint, short_quantity decimal(12, 2), trader text
);
insert into books.open_positions values
('2019-02-01', 'A', 123, 'H4', 'FUTSTK', 'CONCOR', '2019-02-28', null, null, 2500, 0, 'x'),
('2019-02-01', 'A', 123, 'H4', 'OPTSTK', 'CONCOR', '2019-02-28', 650, 'CE', 1250, 0, 'x');

create table books.prices as
select
    date '2019-02-01' as position_date,
    'CONCOR' as symbol,
    '28-Feb-2019' as expiry_date,
    1250 as market_lot,
    660.0000 as settlement_price;

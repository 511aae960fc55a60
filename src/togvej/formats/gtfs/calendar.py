"""Which of a feed's services run on a date, and which date is a normal one."""

import datetime
from collections import Counter
from collections.abc import Iterator
from statistics import median_high
from typing import NamedTuple

from togvej.formats.gtfs.source import Source
from togvej.formats.gtfs.table import Table, date, one_of

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_ADDED, _REMOVED = 1, 2

DAYS_SEARCHED = 731
"""From the start of each service. Many feeds end in 2099."""
FULL_SERVICE = 0.8
"""A day with less than this share of the busiest day's trips is a holiday, or lies at the edge of the feed."""


class Calendar(NamedTuple):
    services: set[str]
    running: set[str]
    first_date: datetime.date | None
    last_date: datetime.date | None


def read_calendar(source: Source, day: datetime.date) -> Calendar:
    services: set[str] = set()
    running: set[str] = set()
    dates: set[datetime.date] = set()
    for service, first, last, week in _weeks(source):
        services.add(service)
        if any(week):
            dates |= {first, last}
        if first <= day <= last and week[day.weekday()]:
            running.add(service)

    exceptions = Table(source, "calendar_dates.txt")
    today: dict[str, int] = {}
    for service, when, kind in _exceptions(exceptions):
        services.add(service)
        if kind == _ADDED:
            dates.add(when)
        if when == day and today.setdefault(service, kind) != kind:
            raise exceptions.fault(f"service {service} is both added and removed on {day}")

    running = {service for service in running | today.keys() if today.get(service) != _REMOVED}
    return Calendar(services, running, min(dates, default=None), max(dates, default=None))


def normal_weekday(source: Source, trips: Counter[str]) -> datetime.date | None:
    """The first midweek day with the usual number of `trips`, which are counted by service. Failing that, any day."""
    days: dict[str, set[int]] = {service: set() for service in trips}
    for service, first, last, week in _weeks(source):
        if service in days:
            span = range(first.toordinal(), last.toordinal() + 1)[:DAYS_SEARCHED]
            days[service].update(day for day in span if week[(day - 1) % 7])
    for service, when, kind in _exceptions(Table(source, "calendar_dates.txt")):
        if service in days:
            (days[service].add if kind == _ADDED else days[service].discard)(when.toordinal())
    totals: Counter[int] = Counter()
    for service, some in days.items():
        totals.update(dict.fromkeys(some, trips[service]))
    dated = {datetime.date.fromordinal(day): total for day, total in totals.items()}
    # A feed need not say that the days from Christmas Eve to New Year are odd ones.
    plain = {day: total for day, total in dated.items() if (1, 1) < (day.month, day.day) < (12, 24)}
    for among, weekdays in ((plain, range(1, 4)), (dated, range(5)), (dated, range(7))):
        if counts := {day: total for day, total in among.items() if day.weekday() in weekdays}:
            least = FULL_SERVICE * max(counts.values())
            usual = median_high(total for total in counts.values() if total >= least)
            return min(day for day, total in counts.items() if total == usual)
    return None


def _weeks(source: Source) -> Iterator[tuple[str, datetime.date, datetime.date, list[int]]]:
    weeks, flag = Table(source, "calendar.txt"), one_of(0, 1)
    for service, start, end, *flags in weeks.rows("service_id", "start_date", "end_date", *_WEEKDAYS):
        first, last = weeks.value("start_date", start, date), weeks.value("end_date", end, date)
        if last < first:
            raise weeks.fault(f"service {service} ends on {last}, before it starts on {first}")
        yield service, first, last, [weeks.value(day, text, flag) for day, text in zip(_WEEKDAYS, flags, strict=True)]


def _exceptions(table: Table) -> Iterator[tuple[str, datetime.date, int]]:
    kinds = one_of(_ADDED, _REMOVED)
    for service, text, exception in table.rows("service_id", "date", "exception_type"):
        yield service, table.value("date", text, date), table.value("exception_type", exception, kinds)

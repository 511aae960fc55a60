"""Which of a feed's services run on a date."""

import datetime
from typing import NamedTuple

from togvej.formats.gtfs.source import Source
from togvej.formats.gtfs.table import Table, date, one_of

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_ADDED, _REMOVED = 1, 2


class Calendar(NamedTuple):
    services: set[str]
    running: set[str]
    first_date: datetime.date | None
    last_date: datetime.date | None


def read_calendar(source: Source, day: datetime.date) -> Calendar:
    services: set[str] = set()
    running: set[str] = set()
    dates: set[datetime.date] = set()

    weeks, flag = Table(source, "calendar.txt"), one_of(0, 1)
    for service, start, end, *flags in weeks.rows("service_id", "start_date", "end_date", *_WEEKDAYS):
        first, last = weeks.value("start_date", start, date), weeks.value("end_date", end, date)
        if last < first:
            raise weeks.fault(f"service {service} ends on {last}, before it starts on {first}")
        week = [weeks.value(weekday, text, flag) for weekday, text in zip(_WEEKDAYS, flags, strict=True)]
        services.add(service)
        if any(week):
            dates |= {first, last}
        if first <= day <= last and week[day.weekday()]:
            running.add(service)

    exceptions, kinds = Table(source, "calendar_dates.txt"), one_of(_ADDED, _REMOVED)
    today: dict[str, int] = {}
    for service, text, exception in exceptions.rows("service_id", "date", "exception_type"):
        when, kind = exceptions.value("date", text, date), exceptions.value("exception_type", exception, kinds)
        services.add(service)
        if kind == _ADDED:
            dates.add(when)
        if when == day and today.setdefault(service, kind) != kind:
            raise exceptions.fault(f"service {service} is both added and removed on {day}")

    running = {service for service in running | today.keys() if today.get(service) != _REMOVED}
    return Calendar(services, running, min(dates, default=None), max(dates, default=None))

"""A campaign's report: one HTML file that needs nothing else."""

from collections.abc import Sequence

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined

from togvej.explore.campaign import plots
from togvej.explore.campaign.reading import Campaign
from togvej.explore.campaign.summary import Summary
from togvej.explore.campaign.trial import Run
from togvej.explore.campaign.words import Words
from togvej.report import svg
from togvej.report.wording import Language


def render_campaign(campaign: Campaign, summary: Summary, runs: Sequence[Run], command: str, language: Language) -> str:
    """`command` is what replays a run, short of its seed and variant."""
    loader = ChoiceLoader([PackageLoader("togvej.explore.campaign"), PackageLoader("togvej.report")])
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update(px=svg.px)
    sound = [run for run in runs if not run.error]
    axis = plots.axis_for([run.delay / 60 for run in sound])
    delays = ([run.delay / 60 for run in sound if run.variant == variant.name] for variant in summary.variants)
    return environment.get_template("campaign.html").render(
        t=Words(language),
        plots=plots,
        campaign=campaign,
        summary=summary,
        command=command,
        total=len(sound),
        hazards=sum(bool(run.hazards) for run in sound),
        stuck=sum(bool(run.stuck) for run in sound),
        breaches=sum(bool(run.breaches or run.omissions) for run in sound),
        delay_axis=axis,
        curves=[svg.polyline(plots.spread(values, axis)) for values in delays],
    )

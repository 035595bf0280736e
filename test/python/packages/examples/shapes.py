"""What the examples of attrs and click define. A class or a decorated function has to be written in Python."""

import io
import json

import attr
import attrs
import click
import requests
import urllib3


@attrs.define
class Polygon:
    sides: int = 3
    lengths: list[int] = attrs.Factory(list)
    _label: str = attrs.field(default="", kw_only=True)

    def scaled(self, factor):
        return self.sides + sum(self.lengths) * factor


@attr.s
class Old:
    size: int = attr.ib()
    shared: int = 5


@click.command()
@click.option("--times", default=1, help="How often to wave.")
@click.option("--to", prompt="Who")
def wave(times, to):
    for _ in range(times):
        click.echo(f"Waving to {to}")


def answer(adapter, request, **_):
    """A test has no network, so this stands in for it. It sends back the credentials."""
    body = io.BytesIO(json.dumps({"authorization": request.headers["Authorization"]}).encode())
    raw = urllib3.HTTPResponse(body, {"Content-Type": "application/json"}, 200, preload_content=False)
    return adapter.build_response(request, raw)


requests.adapters.HTTPAdapter.send = answer

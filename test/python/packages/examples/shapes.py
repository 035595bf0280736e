"""What the examples of attrs and click define. A class or a decorated function has to be written in Python."""

import attrs
import click


@attrs.define
class Polygon:
    sides: int = 3
    lengths: list[int] = attrs.Factory(list)
    _label: str = attrs.field(default="", kw_only=True)

    def scaled(self, factor):
        return self.sides + sum(self.lengths) * factor


@click.command()
@click.option("--times", default=1, help="How often to wave.")
@click.option("--to", prompt="Who")
def wave(times, to):
    for _ in range(times):
        click.echo(f"Waving to {to}")

"""JSON, for scripts. It is apart from the tables and charts so that it loads none of them."""

import click


def print_json(document: object) -> None:
    """Print strict JSON. A figure that is not finite is a fault, because JSON has no way to write it."""
    import json  # the app does not need it

    click.echo(json.dumps(document, indent=1, allow_nan=False))

"""The `mcft-fe` command."""

from mcft_fe.cli.exits import exit_on_interrupt, launch


def main() -> None:
    with exit_on_interrupt():
        from mcft_fe.cli.app import app
    launch(lambda: app(prog_name="mcft-fe"))

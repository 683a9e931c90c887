"""`python -m validation SUITE`, in a checkout."""

from mcft_fe.cli.exits import exit_on_interrupt, launch

if __name__ == "__main__":
    with exit_on_interrupt():
        from validation.command import app
    launch(lambda: app(prog_name="python -m validation"))

"""Getting the solver ready, and explaining the wait when it must be compiled."""

from mcft_fe.cli.exits import exit_on_interrupt, tell


def prepare_solver(quiet: bool) -> None:
    with exit_on_interrupt():
        from mcft_fe.analysis.warm_up import load_kernels, needs_compiling

        if needs_compiling() and not quiet:
            tell(
                "This first run compiles the solver's kernels; they are then cached for later runs."
            )
        load_kernels()

"""`python -m mcft_fe` is the same as `mcft-fe`."""

from mcft_fe.cli import main

if __name__ == "__main__":
    main()

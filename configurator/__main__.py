"""`python -m configurator` is the `driveline` command."""

from configurator.cli.main import main

if __name__ == "__main__":
    main()

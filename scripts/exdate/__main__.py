"""The exdate program: the command line, with what only a process of its own may do."""

import gc


def main() -> None:
    # dbt makes millions of objects and frees few, so looking for garbage is mostly wasted.
    gc.set_threshold(2_000_000, 50, 50)
    from exdate import cli

    try:
        cli.main(prog_name="exdate")
    finally:
        gc.freeze()  # or Python spends a second on them as it exits


if __name__ == "__main__":
    main()

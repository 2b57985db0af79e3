from exdate.cli import main

main(prog_name="exdate")

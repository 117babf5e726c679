from gostcalc.cli import main

main()

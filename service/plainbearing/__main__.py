from plainbearing.cli import main

main()

from togvej.cli import main

main()
